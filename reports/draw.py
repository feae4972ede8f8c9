"""Draws the figures for a folder of clipcount's JSON files: `draw.py FOLDER`.

`draw.py --probe` only checks that this Python has what the drawing needs.
"""
import sys
from pathlib import Path

from clipcount_reports.figures import draw_folder

if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if sys.argv[1] != "--probe":
        draw_folder(Path(sys.argv[1]))
