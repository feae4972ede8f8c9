"""A ranking or a verdict that turns on flags, outcodes or assignments says so, and is given without them too."""
import json

from natively import ROOT

STARTER = ROOT / "examples/starter.hpp"
SPACE = ("--space", "-3,-3,3,3")
ARITHMETIC = "compare=1,add=1,sub=1,mul=1,div=1"  # NLN's columns without the tests of flags and outcodes


def test_the_starters_lead_is_only_its_rivals_flag_tests(clipcount):
    command = ("expect", STARTER, "liang-barsky", *SPACE)
    result = clipcount.json(*command, "--convention", "nln")
    means = [algorithm["mean"] for algorithm in result["algorithms"].values()]
    weighed = clipcount.json(*command, "--weights", ARITHMETIC)["algorithms"]
    bare = [algorithm["mean"]["cost"] for algorithm in weighed.values()]
    assert [round(mean["cost"], 2) for mean in means] == [25.17, 27.18] and bare[0] > bare[1]
    assert [mean["cost_without_bookkeeping"] for mean in means] == bare
    assert result["leads_from_bookkeeping"] == [{"leader": str(STARTER), "rival": "liang-barsky"}]
    assert "comes only from liang-barsky's flag tests" in clipcount.run(*command, "--convention", "nln").stdout
    assert "bookkeeping" not in clipcount.run(*command).stdout


def test_a_claim_is_decided_both_ways(clipcount):
    claim = ("check", "cost(lssa) <= cost(cohen-sutherland-repeat)")
    result = clipcount.json(*claim, "--cost-model", "bui-skala")
    bare = clipcount.json(*claim, "--weights", "compare=11.2,add=2.3,sub=2.3,mul=2.3,div=19.8", code=1)
    assert (result["verdict"], result["without_bookkeeping"]["verdict"]) == ("proved", "refuted")
    assert result["without_bookkeeping"]["counterexample"].items() <= bare["counterexample"].items()
    assert "If that is not counted, the claim is refuted" in clipcount.run(*claim, "--cost-model", "bui-skala").stdout
    among_rivals = clipcount.run("check", "cost(lssa) <= cost(*)", "--against", "cohen-sutherland-repeat",
                                 "--cost-model", "bui-skala")
    assert "cohen-sutherland-repeat: The verdict depends on bookkeeping" in among_rivals.stdout
    assert bare["without_bookkeeping"] is None


def test_compare_and_rank_give_each_standing_both_ways(clipcount):
    names, paper = ("lssa", "cohen-sutherland-repeat"), ("--cost-model", "bui-skala")
    bare = ("--weights", "compare=11.2,add=2.3,sub=2.3,mul=2.3,div=19.8")
    [cost, bare_cost] = [clipcount.json("compare", *names, *model)["comparisons"][0]["measures"][-1]
                         for model in (paper, bare)]
    assert cost["relation"] == "never worse"
    assert cost["without_bookkeeping"] == bare_cost["relation"] != "never worse"
    assert "That depends on bookkeeping, without which it is" in clipcount.run("compare", *names, *paper).stdout

    ranking, bare_ranking = (clipcount.json("rank", *names, *model) for model in (paper, bare))
    assert ranking["matrices"][-1]["without_bookkeeping"]["marks"] == bare_ranking["matrices"][-1]["marks"]
    assert [entry["worst"]["cost_without_bookkeeping"] for entry in ranking["algorithms"]] == [
        entry["worst"]["cost"] for entry in bare_ranking["algorithms"]]
    assert "That depends on bookkeeping. Without it, each costs more" in clipcount.run("rank", *names, *paper).stdout


def test_a_lead_in_the_worst_case_is_explained(clipcount):
    command = ("rank", "liang-barsky", "min-max", "cohen-sutherland", "--weights", "div=1,flag_test=1")
    result = clipcount.json(*command)
    worst = {entry["algorithm"]: entry["worst"] for entry in result["algorithms"]}
    assert worst["liang-barsky"]["div"] == worst["cohen-sutherland"]["div"] < worst["liang-barsky"]["cost"]
    assert {"leader": "cohen-sutherland", "rival": "liang-barsky"} in result["leads_from_bookkeeping"]
    assert "in worst-case cost comes only from liang-barsky's bookkeeping" in clipcount.run(*command).stdout


def test_the_audit_says_which_of_the_papers_claims_turn_on_it(report):
    claims = json.loads((report[0] / "audit.json").read_text())["claims"]
    turning = [claim for claim in claims if claim["without_bookkeeping"] not in (None, claim["verdict"])]
    statements = [claim["statement"] for claim in turning]
    assert "Under their weights LSSA is never slower than Cohen-Sutherland." in statements
    for name in ("audit.md", "index.html"):
        assert (report[0] / name).read_text().count("Without bookkeeping it is") == len(turning)
