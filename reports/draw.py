"""Draws the figures for a folder of clipcount's JSON files: `draw.py FOLDER`.

`draw.py FOLDER PART PARTS` draws one share of them, counting from 0, so that several processes can work at once.
`draw.py --probe` only checks that this Python has what the drawing needs.
"""
import sys
from pathlib import Path

from clipcount_reports.figures import draw_folder

if __name__ == "__main__":
    if len(sys.argv) not in (2, 4):
        sys.exit(__doc__)
    if sys.argv[1] != "--probe":
        draw_folder(Path(sys.argv[1]), *map(int, sys.argv[2:]))
