// Seeded fuzzing of the readers of users' files. CI also runs it under the sanitizers.
#include <gtest/gtest.h>
#include <random>

#include "base/bad_input.hpp"
#include "base/typed_lists.hpp"
#include "input/polygons/polygon_reader.hpp"
#include "input/segments/segment_reader.hpp"

namespace clipcount::analysis::testing {
namespace {

class Readers : public ::testing::Test {
 protected:
  InputFile saved(const std::string& content) {
    write_file(folder_.path() / "in", content);
    return {folder_.path() / "in"};
  }

  static std::vector<Rationals> segments_of(const InputFile& file) {
    std::vector<Rationals> segments;
    read_segments(file, segment_problem, [&](const FileSegment& segment) { segments.push_back(segment.exact()); });
    return segments;
  }

  template <class Things>
  auto any_of(const Things& things) {
    return things[random() % things.size()];
  }

  // Drops, repeats or replaces a stretch, or puts in something that a reader looks for.
  std::string mutated(std::string text) {
    const Strings words{",",
                        ";",
                        "\t",
                        " ",
                        "\"",
                        "\n",
                        "\r",
                        "#",
                        "(",
                        ")",
                        "[",
                        "]",
                        "{",
                        "}",
                        ":",
                        "-",
                        ".",
                        "0",
                        "e9",
                        "1e999",
                        "/0",
                        "null",
                        "EMPTY",
                        "POINT",
                        "SRID=",
                        "\"type\":",
                        "\"coordinates\":",
                        "\"geometry\":",
                        "x1",
                        "\xff\xfe",
                        "\u2212",
                        std::string(1, '\0')};
    for (std::size_t changes = 1 + (random() % 3); changes > 0; --changes) {
      const std::size_t at = random() % (text.size() + 1), length = random() % 3 == 0 ? random() % 30 : random() % 2;
      text.replace(at, length, any_of(Strings{"", text.substr(at, length) + text.substr(at, length), any_of(words)}));
    }
    return text;
  }

  std::mt19937 random{17};

 private:
  ScratchFolder folder_{std::filesystem::temp_directory_path()};
};

TEST_F(Readers, ReadOrRefuseEveryDamagedFile) {
  const Strings samples{
      "Title\n# x1 y1 x2 y2\n-2.5 0.25 3 1.5\n0 0 1/2 -7e-1\n",
      "name;x1;y1;x2;y2\n\"a;\"\"b\"\"\nc\";-2,5;0,25;3;1,5\r\n;0;0;0,5;-0,75\r\n",
      ",0,1,2,3\n0,-2.0,0.0,2.0,0.5\n1,0.0,0.0,3.0,1.0\n",
      "\"x\" \"y\" \"xend\" \"yend\"\n\"1\" -2 0 2 0.5\n\"2\" 0 0 3 1\n",
      "SRID=4326;MULTIPOLYGON Z (((0 0 1,9 0 1,0 9 1,0 0 1),(1 1 1,2 1 1,1 2 1,1 1 1)),EMPTY)\n",
      "POLYGON EMPTY\nPOLYGON ((0 0,\n# c\n2 0, 0 2, 0 0))\n",
      "id,WKT,name\n1,\"POLYGON ((0 0,3 0,1 1,0 0))\",\"a\"\n2,,b\n3,\"GEOMETRYCOLLECTION (POINT (1 2))\",c\n",
      "7\tMULTILINESTRING ((0 0,1 1),(2 2,3 3,4 5))\n8\tMULTIPOINT ((1 2),3 4)\n",
      R"({"features":[{"geometry":{"coordinates":[[[0,0],[2.5,0],[0,2e0],[0,0]]],"type":"Polygon"},"properties":{"a":[{}]},"type":"Feature"},{"type":"Feature","geometry":null}],"type":"FeatureCollection"})",
      R"({"type":"GeometryCollection","geometries":[{"type":"LineString","coordinates":[[0,0,1],[3,0,1]]},{"type":"Point","coordinates":[1,2]}]})"};
  const std::vector<Strings> choices{{}, {}, {}, {"2"}, {"WKT"}, {"2", "3", "4", "5"}, {"x", "y", "xend", "4"}};
  const std::vector<std::optional<bool>> headers{std::nullopt, std::nullopt, true, false};
  std::array<int, 2> read{}, refused{};
  for (int trial = 0; trial < 6000; ++trial) {
    InputFile file = saved(mutated(any_of(samples)));
    file.columns = any_of(choices);
    file.has_header = any_of(headers);
    for (const std::size_t polygons : {0U, 1U}) {
      try {
        ASSERT_FALSE(polygons ? read_polygons(file).geometries.empty() : segments_of(file).empty());
        ++read.at(polygons);
      } catch (const BadInput& error) {
        ASSERT_NE(std::string(error.what()).find("/in'"), std::string::npos) << error.what();
        ++refused.at(polygons);
      }
    }
  }
  EXPECT_GT(std::min({read[0], read[1], refused[0], refused[1]}), 100);
}

// The files are several times as long as the piece that is read at once, so tokens fall across its ends.
TEST_F(Readers, GiveTheSameSegmentsInEveryFormat) {
  std::vector<Rationals> expected;
  std::string table, wkt, in_a_column = "name;geom\r\n", geojson;
  while (expected.size() < 6000) {
    Strings in_wkt, in_json;
    std::string previous;
    for (std::size_t left = 2 + (random() % any_of(std::array{2U, 9U, 400U})); left > 0; --left) {
      const auto number = [&] {
        const double value = std::uniform_real_distribution(-9.0, 9.0)(random);
        return any_of(Strings{fmt::format("{}", value), fmt::format("{:.18e}", value), fmt::format("{:.0f}", value)});
      };
      const std::string x = number(), y = number(), vertex = x + "," + y;
      in_wkt.push_back(x + any_of(Strings{" ", "   ", "\t"}) + y);
      in_json.push_back("[" + vertex + "]");
      if (!previous.empty()) {
        table += previous + "," + vertex + any_of(Strings{"\n", "\r\n", "\r"});
        Rationals& ends = expected.emplace_back();
        for (const std::string& text : split(previous + "," + vertex, ",")) ends.push_back(parse_rational(text));
      }
      previous = vertex;
    }
    wkt += "linestring(" + joined(in_wkt, any_of(Strings{",", " , ", ",\r\n"})) + ")\n";
    in_a_column += "\"a;\"\"b\n\";\"MULTILINESTRING ((" + joined(in_wkt, ",") + "))\"\r\n";
    geojson += R"({"coordinates":[)" + joined(in_json, ", ") + R"(],"type":"LineString"})";
  }
  in_a_column.insert(in_a_column.find('\n') + 1, "first;LINESTRING EMPTY\n");
  for (const std::string& content : {table, wkt, in_a_column, geojson}) {
    EXPECT_TRUE(segments_of(saved(content)) == expected) << content.substr(0, 60);
  }
}

TEST_F(Readers, KeepTheNumbersOfAnyTypedListThatTheyTake) {
  int taken = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const std::string text = mutated(any_of(Strings{"(1,2)-(3,4)", "1 2 3 4", "[1 2; 3 4]", "1,5;2;3;4"}));
    const auto digits_of = [](std::string all) {
      std::erase_if(all, [](char c) { return c < '0' || c > '9'; });
      return all;
    };
    const Strings fields = typed_fields(text);
    ASSERT_EQ(digits_of(joined(fields, "")), digits_of(text)) << text;
    taken += fields.size() == 4 ? 1 : 0;
  }
  EXPECT_GT(taken, 500);
}

}  // namespace
}  // namespace clipcount::analysis::testing
