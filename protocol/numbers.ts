/**
 * A number that is an `int` in Python. Any other number is a `float` there.
 * @asType integer
 */
export type Integer = number;
