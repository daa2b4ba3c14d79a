// A component between the table and its rows adds no element.
function Rows() {
  return (
    <tr>
      <td>Oslo</td>
    </tr>
  );
}

export default function Towns() {
  return (
    <table>
      <tbody>
        <Rows />
      </tbody>
    </table>
  );
}
