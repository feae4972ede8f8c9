#include "base/jobs.hpp"

#include <gtest/gtest.h>
#include <latch>
#include <numeric>
#include <stdexcept>
#include <thread>

#include "base/process.hpp"

namespace clipcount::analysis {
namespace {

TEST(Jobs, KeepTheOrderOfTheItems) {
  std::vector<int> numbers(500);
  std::iota(numbers.begin(), numbers.end(), 0);
  for (const std::size_t count : {1U, 3U, 1000U}) {
    EXPECT_EQ(Jobs(count).results_for(numbers, [](int number) { return number; }), numbers);
  }
}

TEST(Jobs, ReportTheFirstPieceThatFailsEvenIfItFailsLast) {
  std::latch second_has_failed(1);
  const auto work = [&](std::size_t piece) {
    if (piece == 1) {
      second_has_failed.count_down();
      throw std::range_error("second");
    }
    second_has_failed.wait();
    throw std::domain_error("first");
  };
  EXPECT_THROW(Jobs(2).run(2, work), std::domain_error);
}

// A header's process that died with a job's thread would be reported as the header's crash.
TEST(Process, OutlivesTheThreadThatStartedIt) {
  using namespace std::chrono_literals;
  std::optional<Process> cat;
  const auto echoes = [&] {
    std::string reply;
    cat->send("x");
    return cat->receive(reply, std::chrono::steady_clock::now() + 60s) == Process::Received::bytes;
  };
  std::jthread([&] {
    cat.emplace(Strings{"cat"}, std::vector{0, 1});
    EXPECT_TRUE(echoes());
  }).join();
  for (int attempt = 0; attempt < 100; ++attempt) ASSERT_TRUE(echoes());
}

}  // namespace
}  // namespace clipcount::analysis
