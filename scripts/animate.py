"""`python scripts/animate.py out.gif frame.png:milliseconds ...`, for `npm run pictures`."""

import sys

from PIL import Image

target, *given = sys.argv[1:]
paths, _, durations = zip(*(frame.rpartition(":") for frame in given))
first, *others = (Image.open(path).convert("RGB").quantize(128, dither=Image.Dither.NONE) for path in paths)
first.save(target, save_all=True, append_images=others, duration=list(map(int, durations)), loop=0, optimize=True)
