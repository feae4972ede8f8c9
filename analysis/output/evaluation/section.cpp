#include "output/evaluation/section.hpp"

#include <algorithm>

#include "base/jobs.hpp"
#include "output/comparison/verdict_words.hpp"
#include "output/evaluation/floats.hpp"
#include "output/evaluation/paper_rows_in_words.hpp"
#include "output/evaluation/results_in_words.hpp"
#include "output/formats/latex_text.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/measures.hpp"
#include "output/sides/sides_tables.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view opening_comment =
    R"(% Written by clipcount. It needs \usepackage{array,booktabs,graphicx}, and the entries of evaluation.bib.
% If the paper is in another folder, say where this one is: \newcommand{\evaluationfolder}{results/}
\providecommand{\evaluationfolder}{}
)";

std::string escaped(const std::string& text) {
  constexpr std::size_t widest_word = 110;  // in points: half a column
  return latex_text(printable(text), widest_word);
}

class SectionWriter {
 public:
  SectionWriter(const Evaluation& evaluation, bool has_figures)
      : evaluation_(evaluation), comparison_(evaluation.comparison), has_figures_(has_figures) {}

  LatexSection write(const Provenance& provenance) {
    section_.latex =
        std::string(opening_comment) + "\\section{Evaluation}\\label{sec:evaluation}\n\\begingroup\\sloppy\n";
    add_introduction();
    add_heading("Correctness");
    add_paragraph("", verdict_sentences(comparison_.league));
    add_worst_cases();
    if (!evaluation_.mean_costs.empty()) add_mean_costs();
    if (evaluation_.means_by_sides) add_costs_by_sides();
    add_wins();
    add_later_floats();
    add_double();
    if (!evaluation_.nln_figures.empty() || evaluation_.bui_skala_table) add_heading("The published tables");
    if (!evaluation_.nln_figures.empty()) add_nln_cells();
    if (evaluation_.bui_skala_table) add_bui_skala_rows(*evaluation_.bui_skala_table);
    add_heading("Reproducing these results");
    add_paragraph(
        fmt::format("This section was made by version {} of clipcount, with the command:", provenance.version));
    section_.latex += fmt::format("{{\\smallskip\\noindent\\raggedright\\small{}\\par}}\n\\endgroup\n",
                                  escaped("clipcount " + joined(texts_of(provenance.arguments, shell_word), " ")));
    return section_;
  }

 private:
  void add_heading(const std::string& heading) { section_.latex += "\n\\subsection{" + heading + "}\n"; }

  // It opens with LaTeX, and goes on in plain text.
  void add_paragraph(const std::string& opening, const Strings& sentences = {}) {
    section_.latex += std::string(trimmed(opening + "\n" + joined(texts_of(sentences, escaped), "\n"))) + "\n\n";
  }

  // Nothing for a user's own algorithm.
  std::string cite(std::string_view key) {
    if (key.empty()) return "";
    if (std::ranges::count(section_.citations, key) == 0) section_.citations.emplace_back(key);
    return fmt::format("~\\cite{{{}}}", key);
  }

  void add_introduction() {
    Strings cited, described;
    for (const Algorithm* algorithm : evaluation_.algorithms()) {
      cited.push_back(escaped(algorithm->printed_name) + cite(algorithm->about.publication));
      if (!algorithm->about.follows_source) described.push_back(algorithm->printed_name);
    }
    Strings sentences{
        "The counts come from running each algorithm's code in exact arithmetic, so they do not depend on a machine.",
        what_the_cost_is(comparison_.league.pricing.costs.model)};
    if (!described.empty())
      sentences.push_back("The code for " + listed(described) +
                          " was written from a description, so its authors' own counts may differ.");
    if (const Strings parts = texts_of(evaluation_.omissions, &Evaluation::Omission::part); !parts.empty())
      sentences.push_back("We leave out " + listed(parts) +
                          ", which could not be worked out for all of these algorithms.");
    add_paragraph(fmt::format("We compare {} with {} by counting their operations with clipcount{}.", cited.front(),
                              listed({cited.begin() + 1, cited.end()}), cite("clipcount")),
                  sentences);
  }

  void add_worst_cases() {
    add_heading("Worst cases");
    add_paragraph("Table~\\ref{tab:worst-cases} gives the most operations that any input needs" +
                      comparison_.problem().in_each_size + ".",
                  worst_case_sentences(comparison_));
    section_.latex += worst_cases_float(evaluation_);
  }

  void add_mean_costs() {
    add_heading("Mean cost");
    add_paragraph(fmt::format("We draw both points uniformly from a square around the window, and let the window's "
                              "side grow from 1\\% to 99\\% of that square's{}.",
                              has_figures_ ? " (Figure~\\ref{fig:mean-costs})" : ""),
                  mean_cost_sentences(evaluation_));
    if (has_figures_) section_.latex += mean_costs_float();
  }

  void add_costs_by_sides() {
    const Algorithms algorithms = evaluation_.algorithms();
    const Strings names = printed_names_of(algorithms);
    add_heading("Mean cost");
    add_paragraph(fmt::format("The window is a regular polygon whose edges touch the unit circle, and both ends are "
                              "uniform in a square of side 6 around it. "
                              "Table~\\ref{{tab:sides}}{} the mean costs.",
                              has_figures_ ? " and Figure~\\ref{fig:sides} give" : " gives"),
                  overtakings_in_words(evaluation_.means_by_sides->overtakings, algorithms, names));
    if (evaluation_.times_by_sides)
      add_paragraph("Table~\\ref{tab:times-by-sides} gives the times in double precision, on one core (" +
                        escaped(processor_name()) + ").",
                    overtakings_in_words(evaluation_.times_by_sides->overtakings, algorithms, names));
    section_.latex += by_sides_floats(evaluation_, has_figures_);
  }

  void add_wins() {
    add_heading("Wins and losses");
    const Contract& contract = comparison_.league.contract;
    const Scope& scope = comparison_.scope;
    // Conditions on the ends may leave a class of regions empty.
    const bool has_table = has_cases(comparison_.problem()) && !comparison_.pairs.empty() &&
                           !(contract.given && contract.given->mention_an_end());
    Strings sentences = win_sentences(comparison_);
    if (!comparison_.pairs.empty()) {
      sentences.insert(
          sentences.begin(),
          fmt::format("These comparisons are on the same input, and cover {}{}{}{}.", scope_in_words({}, contract),
                      comparison_.problem().in_each_size, scope.generic ? " but the degenerate ones" : "",
                      scope.mean ? ", in the mean over an input's 8 rotations and reflections" : ""));
    }
    add_paragraph(
        has_table ? "Table~\\ref{tab:wins} compares the costs by the regions in which the two points, P1 and P2, lie."
                  : "",
        sentences);
    if (has_table) section_.latex += wins_float(evaluation_);
  }

  // They come before their text, since a float that spans two columns is put off to the next page.
  void add_later_floats() {
    section_.latex += double_float(evaluation_);
    if (!evaluation_.nln_figures.empty())
      section_.latex += (has_figures_ ? nln_maps_float() : "") + nln_cells_float(evaluation_, has_figures_);
    if (evaluation_.bui_skala_table) section_.latex += bui_skala_rows_float(*evaluation_.bui_skala_table);
  }

  void add_double() {
    add_heading("Floating point");
    add_paragraph("Table~\\ref{tab:double} shows what rounding does.", double_sentences(evaluation_));
    if (evaluation_.timings) add_paragraph("", timing_sentences(*evaluation_.timings));
  }

  void add_nln_cells() {
    add_paragraph(fmt::format("Nicholl, Lee and Nicholl{} fix P1, and count the operations for each cell of the plane "
                              "in which P2 may lie{}. "
                              "Table~\\ref{{tab:nln-cells}} does so as they do: tests of outcodes and flags are "
                              "comparisons, and negations are free. "
                              "The place of each cell is inferred from the counts in a transcription of their paper.",
                              cite("nicholl1987"), has_figures_ ? " (Figure~\\ref{fig:nln-cells})" : ""),
                  nln_cell_sentences(evaluation_));
  }

  void add_bui_skala_rows(const BuiSkalaTable& table) {
    add_paragraph(fmt::format("Bui and Skala{} count assignments and the work on outcodes too, and weigh each "
                              "operation by its time on their machine. "
                              "Table~\\ref{{tab:bui-skala-rows}} does so for their {} examples, whose places are "
                              "inferred from the counts in a transcription of their paper.",
                              cite("bui1998"), table.rows.size()),
                  bui_skala_row_sentences(evaluation_));
  }

  const Evaluation& evaluation_;
  const Comparison& comparison_;
  bool has_figures_;
  LatexSection section_;
};

}  // namespace

LatexSection evaluation_section(const Evaluation& evaluation, const Provenance& provenance, bool has_figures) {
  return SectionWriter(evaluation, has_figures).write(provenance);
}

}  // namespace clipcount::analysis
