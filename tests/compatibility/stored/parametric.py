"""A line clipper for clipcount. To check code that you already have, import it here and call it from clip."""
from typing import Optional


def clip(x1: float, y1: float, x2: float, y2: float,
         xmin: float, ymin: float, xmax: float, ymax: float) -> Optional[tuple[float, float, float, float]]:
    """The visible part, or None. The window includes its boundary."""
    dx, dy = x2 - x1, y2 - y1
    enter, leave = 0.0, 1.0

    # The point P1 + t (dx, dy) is inside a boundary where p * t <= q.
    for p, q in (-dx, x1 - xmin), (dx, xmax - x1), (-dy, y1 - ymin), (dy, ymax - y1):
        if p < 0:
            enter = max(enter, q / p)
        elif p > 0:
            leave = min(leave, q / p)
        elif q < 0:
            return None
    if enter > leave:
        return None
    return x1 + enter * dx, y1 + enter * dy, x1 + leave * dx, y1 + leave * dy
