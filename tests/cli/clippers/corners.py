"""Products decide on which side of each corner the line passes, and one reciprocal serves both ends."""


def region(value, low, high):
    return 1 if value < low else 2 if value > high else 0


def clip(x1, y1, x2, y2, xmin, ymin, xmax, ymax):
    column1, row1 = region(x1, xmin, xmax), region(y1, ymin, ymax)
    column2, row2 = region(x2, xmin, xmax), region(y2, ymin, ymax)
    if column1 & column2 or row1 & row2:
        return None
    dx, dy = x2 - x1, y2 - y1
    wide = 1 if dx == 0 else abs(dx)
    high = 1 if dy == 0 else abs(dy)
    whole = wide * high
    enter, leave = 0, whole
    if column1:
        enter = (xmin - x1 if column1 == 1 else x1 - xmax) * high
    if column2:
        leave = (x1 - xmin if column2 == 1 else xmax - x1) * high
    if row1:
        enter = max(enter, (ymin - y1 if row1 == 1 else y1 - ymax) * wide)
    if row2:
        leave = min(leave, (y1 - ymin if row2 == 1 else ymax - y1) * wide)
    if enter > leave:
        return None
    scale = 1 / whole
    return x1 + enter * scale * dx, y1 + enter * scale * dy, x1 + leave * scale * dx, y1 + leave * scale * dy
