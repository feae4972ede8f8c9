"""Sutherland-Hodgman for a rectangle."""


def cut(points, axis, bound, sign):
    kept = []
    for p, q in zip(points[-1:] + points[:-1], points):
        before = sign * (p[axis] - bound)
        after = sign * (q[axis] - bound)
        if (before < 0) != (after < 0):
            t = before / (before - after)
            kept.append((p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])))
        if after >= 0:
            kept.append(q)
    return kept


def clip_polygon(points, xmin, ymin, xmax, ymax):
    column = cut(cut(points, 0, xmin, 1), 0, xmax, -1)
    return cut(cut(column, 1, ymin, 1), 1, ymax, -1)
