"""Exact judges of a clipped polygon, which share nothing with the product's."""
import itertools


def edges_of(ring):
    return list(zip(ring, ring[1:] + ring[:1]))


def probes_between(edges):
    """A point in every cell that the edges leave."""
    def height(edge, x):
        (x1, y1), (x2, y2) = edge
        return y1 + (y2 - y1) * (x - x1) / (x2 - x1)

    slanted = [edge for edge in edges if edge[0][0] != edge[1][0]]
    stops = {point[0] for edge in edges for point in edge}
    for a, b in itertools.combinations(slanted, 2):
        if closing := height(a, 0) - height(b, 0) - height(a, 1) + height(b, 1):
            stops.add((height(a, 0) - height(b, 0)) / closing)
    for left, right in itertools.pairwise(sorted(stops)):
        x = (left + right) / 2
        heights = sorted({height(edge, x) for edge in slanted if (edge[0][0] < x) != (edge[1][0] < x)})
        yield from ((x, (low + high) / 2) for low, high in itertools.pairwise(heights))


def winding(ring, x, y):
    return sum(1 if x1 < x2 else -1 for (x1, y1), (x2, y2) in edges_of(ring)
               if (x1 < x) != (x2 < x) and y1 + (y2 - y1) * (x - x1) / (x2 - x1) < y)


def winds_rightly(result, polygon, window):
    xmin, ymin, xmax, ymax = window
    border = [(xmin, ymin), (xmax, ymin), (xmax, ymax), (xmin, ymax)]
    both = [(winding(result, *probe), winding(polygon, *probe) * winding(border, *probe))
            for probe in probes_between(edges_of(result) + edges_of(polygon) + edges_of(border))]
    return any(all(found == way * right for found, right in both) for way in (1, -1))


def cut_at_near_plane(triangle):
    """As the set of its corners, which is empty unless it has area."""
    corners = {vertex for vertex in triangle if vertex[2] >= 0} | {
        tuple((q[2] * a - p[2] * b) / (q[2] - p[2]) for a, b in zip(p, q))
        for p, q in itertools.combinations(triangle, 2) if p[2] * q[2] < 0}
    return corners if len(corners) > 2 else set()
