// A claim is about several runs on one input: one for each algorithm, or eight for a mean over symmetry. One question
// about them all would take a solver too long. So the inputs are cut into pieces, in each of which every run but the
// last comes to one known leaf, and there are two questions for each piece.
#include "studies/certificate/claim_in_smt.hpp"

#include <deque>
#include <fmt/format.h>

#include "cases/symmetry.hpp"
#include "studies/certificate/geometry_in_smt.hpp"

namespace clipcount::analysis {
namespace {

class ClaimWriter {
 public:
  ClaimWriter(Prover& prover, const Claim& claim, const Scope& scope)
      : prover_(prover), claim_(claim), scope_(scope), images_(scope.mean ? symmetry_count : 1) {
    for (const Algorithm* algorithm : claim.algorithms) {
      std::string prefix = prefix_for(*algorithm);
      while (std::ranges::count(prefixes_, prefix) > 0) prefix += '_';
      prefixes_.push_back(prefix);
    }
    for (std::size_t algorithm = 0; algorithm < prefixes_.size(); ++algorithm) {
      for (const Kind kind : all_kinds) {
        const auto weighs = [&](const CostModel<Rational>& model) { return model.weights[kind] != 0; };
        if (std::ranges::any_of(claim.left.weights[algorithm], weighs) ||
            std::ranges::any_of(claim.right.weights[algorithm], weighs))
          counts_.push_back({algorithm, kind, fmt::format("{}.{}", prefixes_[algorithm], name_of(kind))});
      }
    }
  }

  SmtScript write() {
    define_inputs(script_, claim_.problem(), scope_, prover_.contract(), declare_weights());
    define_claim();
    for (std::size_t algorithm = 0; algorithm < prefixes_.size(); ++algorithm) add_runs_of(algorithm);
    for (const TreeInSmt& run : runs_) run.ask_if_it_is_whole(script_);
    define_claim_over_last_run();
    script_.add_comment(
        "In each piece of the inputs, the other runs come to these leaves, and the claim holds with their counts.");
    ask_about_pieces(leaves_of_each_piece(), 0, {}, {});
    script_.add_comment("The pieces cover all the inputs.");
    script_.ask_if_possible(smt::holds_if(false, smt::any_of(pieces_)));
    return script_;
  }

 private:
  struct Count {
    std::size_t algorithm;
    Kind kind;
    std::string name;
  };
  using Leaves = std::vector<std::size_t>;  // one for each run but the last

  // Returns the conditions on them.
  Strings declare_weights() {
    weights_ = {"1"};
    if (!claim_.rules.assumptions) return {};
    script_.add_comment("The claim is for every choice of these weights that is in scope.");
    for (const Convention::Column& column : claim_.rules.convention->columns) {
      weights_.push_back("weight_of_" + smt::symbol_for(column.name));
      script_.add_text(fmt::format("(declare-const {} Real)\n", weights_.back()));
    }
    return texts_of(claim_.rules.assumptions->conditions(), [&](const auto& condition) {
      return smt::comparison(smt::linear_term(condition.first, weights_), condition.second, "0");
    });
  }

  [[nodiscard]] std::string side_in_smt(const Claim::Side& side) const {
    Rationals coefficients{side.constant, side.per_moved_end, side.per_least_div};
    Strings names{"1", "moved", "least_div"};
    for (const auto& [algorithm, kind, name] : counts_) {
      for (std::size_t entry = 0; entry < weights_.size(); ++entry) {
        coefficients.push_back(side.weights[algorithm][entry].weights[kind] / images_);
        names.push_back(entry == 0 ? name : smt::apply("*", {weights_[entry], name}));
      }
    }
    return smt::linear_term(coefficients, names);
  }

  void define_claim() {
    std::string claim = smt::comparison(side_in_smt(claim_.left), claim_.allowed, side_in_smt(claim_.right));
    const auto with = [&](const char* term, int value) {
      return fmt::format("(let (({} {})) {})", term, value, claim);
    };
    if (claim_.mentions_moved() || claim_.mentions_least_div()) define_exact_terms(script_, claim_.problem());
    if (claim_.mentions_least_div())
      claim = smt::apply("ite", {"needs_a_division", with("least_div", 1), with("least_div", 0)});
    if (claim_.mentions_moved()) {
      claim = fmt::format("(ite (and moves_p1 moves_p2) {}\n  (ite (or moves_p1 moves_p2) {}\n  {}))", with("moved", 2),
                          with("moved", 1), with("moved", 0));
    }
    script_.add_comment(
        fmt::format("The claim: {}.{}", claim_.text,
                    scope_.mean ? " Each count is a total over the input's 8 rotations and reflections." : ""));
    script_.define_condition("claim", claim, "", texts_of(counts_, &Count::name));
  }

  [[nodiscard]] std::string count_at(std::size_t leaf, const Count& count) const {
    return fmt::format("{}.leaf{}.{}", prefixes_[count.algorithm], leaf, name_of(count.kind));
  }

  void add_runs_of(std::size_t algorithm) {
    const std::string& name = claim_.algorithms[algorithm]->name;
    const RunTree& tree = trees_.emplace_back(run_tree_of(prover_, *claim_.algorithms[algorithm], scope_));
    for (std::size_t image = 0; image < images_; ++image) {
      script_.add_comment(
          image == 0
              ? fmt::format("The tree of {}: its values, its tests, and the conditions for coming to each node.", name)
              : fmt::format("The same tree, on the input {}.", joined(image_in_smt(image), ", ")));
      runs_.emplace_back(script_, tree, prefixes_[algorithm] + (image == 0 ? "" : fmt::format(".image{}", image)),
                         image_in_smt(image));
    }
    script_.add_comment(fmt::format("The counts of {} at each leaf.", name));
    for (const auto& [answers, leaf] : tree.leaves) {
      for (const Count& count : counts_) {
        if (count.algorithm == algorithm)
          script_.define_number(count_at(leaf, count), std::to_string(tree.nodes[leaf].tally[count.kind]));
      }
    }
  }

  void define_claim_over_last_run() {
    const TreeInSmt& last = runs_.back();
    Strings by_leaf;
    for (const auto& [answers, leaf] : last.tree().leaves) {
      const auto total = [&](const Count& count) {
        return count.algorithm + 1 == prefixes_.size() ? smt::sum_of({count.name, count_at(leaf, count)}) : count.name;
      };
      by_leaf.push_back("\n  " + smt::apply("=>", {last.reaches(leaf), smt::apply("claim", texts_of(counts_, total))}));
    }
    script_.add_comment("The claim, given the counts of the other runs, at whichever leaf the last run ends.");
    script_.define_condition("claim_after_last_run", smt::all_of(by_leaf), "", texts_of(counts_, &Count::name));
  }

  std::vector<Leaves> leaves_of_each_piece() {
    std::set<Leaves> pieces;  // an absolute value makes two paths of one
    for_each_path_in(scope_, prover_, claim_.problem(), [&](const Input<Symbolic>& input) {
      Leaves leaves;
      for (std::size_t run = 0; run + 1 < runs_.size(); ++run) {
        const Run<Symbolic> one = run_symbolically(*claim_.algorithms[run / images_], image_of(run % images_, input),
                                                   prover_.limits().operations);
        const auto leaf = runs_[run].tree().leaves.find(one.answers);
        if (leaf == runs_[run].tree().leaves.end()) return;  // no input in the scope takes this path
        leaves.push_back(leaf->second);
      }
      pieces.insert(leaves);
    });
    return {pieces.begin(), pieces.end()};
  }

  // `pieces` have all come to one node of this run, by the tests that are in `forks`.
  void ask_about_pieces(const std::vector<Leaves>& pieces, std::size_t run, std::size_t at, const Strings& forks) {
    if (pieces.size() == 1) return ask_about(pieces.front(), forks);
    const RunTree& tree = runs_[run].tree();
    const RunTree::Node& node = tree.nodes[at];
    if (!node.test) return ask_about_pieces(pieces, run + 1, 0, forks);
    std::array<std::vector<Leaves>, 2> sides;
    for (const Leaves& leaves : pieces) sides.at(tree.answer_on_way_to(leaves[run], at) ? 1 : 0).push_back(leaves);
    for (const bool answer : {true, false}) {
      const std::vector<Leaves>& side = sides.at(answer ? 1 : 0);
      Strings further = forks;
      if (side.size() < pieces.size()) further.push_back(smt::holds_if(answer, runs_[run].test(*node.test)));
      if (!side.empty()) ask_about_pieces(side, run, node.next.at(answer ? 1 : 0).value(), further);
    }
  }

  void ask_about(const Leaves& leaves, const Strings& forks) {
    Strings expected;
    for (std::size_t run = 0; run < leaves.size(); ++run) expected.push_back(runs_[run].reaches(leaves[run]));
    const auto total = [&](const Count& count) {
      Strings terms;
      for (std::size_t run = 0; run < leaves.size(); ++run) {
        if (run / images_ == count.algorithm) terms.push_back(count_at(leaves[run], count));
      }
      return smt::sum_of(terms);
    };
    pieces_.push_back(script_.define_condition(fmt::format("piece{}", pieces_.size() + 1), smt::all_of(forks)));
    const auto ask_if_it_can_fail = [&](const std::string& statement) {
      script_.ask_if_possible(smt::all_of({pieces_.back(), smt::holds_if(false, statement)}));
    };
    if (!expected.empty()) ask_if_it_can_fail(smt::all_of(expected));
    ask_if_it_can_fail(smt::apply("claim_after_last_run", texts_of(counts_, total)));
  }

  Prover& prover_;
  const Claim& claim_;
  Scope scope_;
  std::size_t images_;
  SmtScript script_;
  Strings prefixes_;            // for each algorithm
  std::vector<Count> counts_;   // those that the claim uses
  Strings weights_;             // for each entry of a claim's value
  std::deque<RunTree> trees_;   // for each algorithm
  std::deque<TreeInSmt> runs_;  // for each algorithm, for each image
  Strings pieces_;
};

}  // namespace

SmtScript claim_in_smt(Prover& prover, const Claim& claim, const Scope& scope) {
  return ClaimWriter(prover, claim, scope).write();
}

}  // namespace clipcount::analysis
