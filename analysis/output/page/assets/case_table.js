/* exported CaseTable */

// Looks counts up in the table that clipcount exported.
class CaseTable {
  constructor(data) {
    this.data = data;
    this.bySigns = new Map(data.cases.map(([signs, p1, p2, outcome, images], id) =>
      [signs, { id, signs, regions: [p1, p2], outcome, images }]));
  }

  caseWith(signs) {
    return this.bySigns.get(signs);
  }

  // Every tally that occurs in the case. None if the algorithm has no count there.
  tallies(algorithm, id) {
    return algorithm.lists[algorithm.list_of_case[id]];
  }

  // The least and greatest weighted sum, averaged over the cases `ids`; null if one of them has no count.
  range(algorithm, ids, weights) {
    const weigh = tally => this.data.kinds.reduce((sum, kind, i) => sum + tally[i] * (weights[kind] || 0), 0);
    const values = ids.map(id => this.tallies(algorithm, id).map(weigh));
    if (values.some(list => list.length === 0)) return null;
    // Twelve digits hide the error of summing weights such as 6.7. A longer number keeps all those before its point.
    const tidied = mean => (Math.abs(mean) < 1e12 ? Number(mean.toPrecision(12)) : Math.round(mean));
    return [Math.min, Math.max].map(pick => tidied(values.reduce((sum, list) => sum + pick(...list), 0) / ids.length));
  }
}
