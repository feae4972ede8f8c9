#include "symbolic/polynomial.hpp"

#include <cstdlib>
#include <cstring>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <stdexcept>

#include "base/exit_cleanup.hpp"

namespace clipcount::analysis {
namespace {

// FLINT keeps caches for each thread, and frees them only when told.
struct FlintCaches {
  FlintCaches() = default;
  FlintCaches(const FlintCaches&) = delete;
  FlintCaches& operator=(const FlintCaches&) = delete;
  ~FlintCaches() { flint_cleanup(); }
};

fmpz_mpoly_ctx_struct ring_with(std::size_t variable_count) {
  thread_local const FlintCaches caches;
  fmpz_mpoly_ctx_struct ring{};  // it owns no memory, and so can be copied
  fmpz_mpoly_ctx_init(&ring, static_cast<slong>(variable_count), ORD_LEX);
  return ring;
}

Integer from_flint(const fmpz* number) {
  Integer converted;
  fmpz_get_mpz(converted.get_mpz_t(), number);
  return converted;
}

}  // namespace

struct Polynomial::Data : fmpz_mpoly_struct {
  explicit Data(std::size_t variable_count) : fmpz_mpoly_struct{}, ring(ring_with(variable_count)) {
    fmpz_mpoly_init(this, &ring);
  }
  Data(const Data&) = delete;
  Data& operator=(const Data&) = delete;
  ~Data() { fmpz_mpoly_clear(this, &ring); }

  [[nodiscard]] std::size_t variable_count() const { return static_cast<std::size_t>(fmpz_mpoly_ctx_nvars(&ring)); }

  fmpz_mpoly_ctx_struct ring;
};

Polynomial Polynomial::zero_like_this() const { return Polynomial(std::make_shared<Data>(data_->variable_count())); }

Polynomial::Polynomial(const Integer& constant, std::size_t variable_count)
    : data_(std::make_shared<Data>(variable_count)) {
  fmpz number = 0;
  fmpz_set_mpz(&number, constant.get_mpz_t());
  fmpz_mpoly_set_fmpz(data_.get(), &number, &data_->ring);
  fmpz_clear(&number);
}

Polynomial Polynomial::variable(std::size_t index, std::size_t variable_count) {
  Polynomial result(0, variable_count);
  fmpz_mpoly_gen(result.data_.get(), static_cast<slong>(index), &result.data_->ring);
  return result;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  Polynomial sum = a.zero_like_this();
  fmpz_mpoly_add(sum.data_.get(), a.data_.get(), b.data_.get(), &a.data_->ring);
  return sum;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  Polynomial product = a.zero_like_this();
  fmpz_mpoly_mul(product.data_.get(), a.data_.get(), b.data_.get(), &a.data_->ring);
  return product;
}

bool operator<(const Polynomial& a, const Polynomial& b) {
  return fmpz_mpoly_cmp(a.data_.get(), b.data_.get(), &a.data_->ring) < 0;
}

std::size_t Polynomial::term_count() const { return static_cast<std::size_t>(data_->length); }

long Polynomial::degree() const { return fmpz_mpoly_total_degree_si(data_.get(), &data_->ring); }

std::vector<Polynomial::Term> Polynomial::terms() const {
  std::vector<Term> all;
  for (slong i = 0; i < data_->length; ++i) {
    Term& term =
        all.emplace_back(Term{from_flint(data_->coeffs + i), std::vector<unsigned long>(data_->variable_count())});
    fmpz_mpoly_get_term_exp_ui(term.exponents.data(), data_.get(), i, &data_->ring);
  }
  return all;
}

Polynomial::Factorisation Polynomial::factorised() const {
  fmpz_mpoly_factor_struct found{};
  fmpz_mpoly_factor_init(&found, &data_->ring);
  const bool succeeded = fmpz_mpoly_factor(&found, data_.get(), &data_->ring) != 0;
  Factorisation result{from_flint(found.constant), {}};
  for (slong i = 0; i < found.num; ++i) {
    Polynomial factor = zero_like_this();
    fmpz_mpoly_swap(factor.data_.get(), found.poly + i, &data_->ring);
    result.powers.emplace_back(factor, static_cast<int>(fmpz_get_si(found.exp + i)));
  }
  fmpz_mpoly_factor_clear(&found, &data_->ring);
  if (!succeeded) throw std::runtime_error("FLINT could not factorise a polynomial");
  return result;
}

void report_lack_of_memory_in_algebra() {
  const auto allocate = [](std::size_t size) { return resized_or_exit(nullptr, size); };
  const auto allocate_zeros = [](std::size_t count, std::size_t size) {
    return std::memset(resized_or_exit(nullptr, count * size), 0, count * size);
  };
  __flint_set_memory_functions(allocate, allocate_zeros, resized_or_exit, std::free);
}

}  // namespace clipcount::analysis
