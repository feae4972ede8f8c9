"""Cohen-Sutherland, with its constants outside the functions."""
LEFT, RIGHT, BOTTOM, TOP = 1, 2, 4, 8


def outcode(x, y, xmin, ymin, xmax, ymax):
    code = 0
    if x < xmin:
        code |= LEFT
    if x > xmax:
        code |= RIGHT
    if y < ymin:
        code |= BOTTOM
    if y > ymax:
        code |= TOP
    return code


def clip(x1, y1, x2, y2, xmin, ymin, xmax, ymax):
    code1 = outcode(x1, y1, xmin, ymin, xmax, ymax)
    code2 = outcode(x2, y2, xmin, ymin, xmax, ymax)
    while code1 | code2:
        if code1 & code2:
            return None
        out = code1 or code2
        if out & (TOP | BOTTOM):
            y = ymax if out & TOP else ymin
            x = x1 + (x2 - x1) * (y - y1) / (y2 - y1)
        else:
            x = xmax if out & RIGHT else xmin
            y = y1 + (y2 - y1) * (x - x1) / (x2 - x1)
        if out == code1:
            x1, y1 = x, y
            code1 = outcode(x, y, xmin, ymin, xmax, ymax)
        else:
            x2, y2 = x, y
            code2 = outcode(x, y, xmin, ymin, xmax, ymax)
    return x1, y1, x2, y2
