"""For which machine, and on which inputs, one clipper beats another: break-even weights, speed-ups and means."""
import json

import pytest

SPACE = ["--space", "-3,-3,3,3"]


def unit_but(kind, weight):
    weights = {**dict.fromkeys(["compare", "add", "sub", "mul", "div", "neg", "abs"], 1), kind: weight}
    return ",".join(f"{name}={value}" for name, value in weights.items())


@pytest.mark.parametrize("first, rival, kind, cheaper", [
    ("one-division", "nln-unfolded", "div", "one-division"), ("nln-unfolded", "duvanenko", "compare", "duvanenko")])
def test_the_means_tie_at_the_break_even_weight(clipcount, first, rival, kind, cheaper):
    [found] = clipcount.json("expect", first, rival, *SPACE, "--break-even", kind)["break_even"]

    def costs(weight):
        means = clipcount.json("expect", first, rival, *SPACE, "--cost-model", unit_but(kind, weight))["algorithms"]
        return {name: each["mean"]["cost"] for name, each in means.items()}
    tied, above = costs(found["weight"]), costs(found["weight"] + 1)
    assert tied[first] == pytest.approx(tied[rival], abs=1e-5)
    assert (found["rival"], found["cheaper_above"], min(above, key=above.get)) == (rival, cheaper, cheaper)


def test_some_never_tie(clipcount):
    found = clipcount.json("expect", "nln-unfolded", "nln", "liang-barsky", *SPACE, "--break-even", "divisions")
    assert [(each["weight"], each["cheaper_above"]) for each in found["break_even"]] == 2 * [(None, "nln-unfolded")]
    assert "two or more" in clipcount.refusal("expect", "nln", *SPACE, "--break-even", "div")
    assert "did you mean div" in clipcount.refusal("expect", "nln", "lssa", *SPACE, "--break-even", "dvi")


@pytest.mark.parametrize("terms", [["--cost-model", "bui-skala"], ["--cost-model", "div=1"], []])
def test_the_speed_ups_are_the_extremes_over_every_case(clipcount, terms):
    rows = "\n".join(",".join(case["witness"]) for case in clipcount.json("cases")["cases"])
    ours, theirs = ([row["cost"] for row in clipcount.json(
        "count", name, "--input", "-", "--header", "no", *(terms or ["--cost-model", "unit"]), input=rows)["rows"]]
        for name in ("nln", "liang-barsky"))
    ratios = [b / a if a else float("inf") for a, b in zip(ours, theirs) if a or b]
    found = clipcount.json("compare", "nln", "liang-barsky", *terms)["comparisons"][0]["speed_up"]
    assert (found["least"], found["greatest"] or float("inf")) == pytest.approx((min(ratios), max(ratios)))
    assert found["is_proved"]


@pytest.mark.parametrize("claim, code, ground", [
    ("div(nln) < div(lssa)", 0, "integration"), ("div(nln) >= div(lssa)", 1, "integration"),
    ("div(nln) == div(lssa)", 1, "integration"), ("div(nln) != div(lssa)", 0, "integration"),
    ("div(nln) <= 0.8204", 1, "integration"), ("div(nln) <= 0.8205", 0, "integration"),
    ("div(one-division) == least_div", 0, "every input"), ("div(nln) < moved", 1, "integration"),
    ("div(nln) != div(nln-unfolded)", 1, "integration")])
def test_a_claim_about_means(clipcount, claim, code, ground):
    assert clipcount.json("check", claim, *SPACE, code=code)["ground"] == ground


def test_means_that_cannot_be_told_apart_are_undecided(clipcount):
    mean = clipcount.json("expect", "nln", *SPACE)["algorithms"]["nln"]["mean"]["div"]
    for relation in "<=", ">=", "==", "!=":
        found = clipcount.json("check", f"div(nln) {relation} {mean}", *SPACE, code=3)
        assert (found["ground"], found["left"]) == ("too close", mean)
    found = clipcount.json("check", "div(liang-barsky-3d) <= 3.9", "--space", "-3,-3,-1,3,3,3", code=3)
    assert found["ground"] == "only sampled"


def test_means_under_every_cost_model_that_is_assumed(clipcount):
    def check(weight, code):
        return clipcount.json("check", "cost(one-division) < cost(nln-unfolded)", *SPACE, "--assume",
                              f"add == mul, sub == mul, compare == mul, mul > 0, div >= {weight} * mul", code=code)
    check(2.31, 0)
    model = check(2.3, 1)["breaking_cost_model"]
    means = clipcount.json("expect", "one-division", "nln-unfolded", *SPACE, "--cost-model", model)["algorithms"]
    assert means["one-division"]["mean"]["cost"] >= means["nln-unfolded"]["mean"]["cost"] and len(model) < 80


def test_the_reports_front_lies_below_every_tree_of_the_catalogue(report):
    data = json.loads((report[0] / "divisions.json").read_text())
    for tree in data["front"]:
        def cost(means):
            return tree["weight"] * means["div"] + means["compare"] + means["other_arithmetic"]
        assert cost(tree) <= min(map(cost, data["algorithms"])) + 1e-6
    assert data["front"][-1]["div"] == pytest.approx(data["least_div"])
    assert "that floor" in report[1] and (report[0] / "divisions-cheapest.pdf").exists()
