#include "symbolic/polynomial.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <stdexcept>

namespace clipcount::analysis {
namespace {

// FLINT keeps caches for each thread, and frees them only when told.
struct FlintCaches {
  FlintCaches() = default;
  FlintCaches(const FlintCaches&) = delete;
  FlintCaches& operator=(const FlintCaches&) = delete;
  ~FlintCaches() { flint_cleanup(); }
};

// A constant, built on first use.
const fmpz_mpoly_ctx_struct* ring() {
  thread_local const FlintCaches caches;
  static const fmpz_mpoly_ctx_struct context = [] {
    fmpz_mpoly_ctx_struct created{};
    fmpz_mpoly_ctx_init(&created, variable_count, ORD_LEX);
    return created;
  }();
  return &context;
}

Integer from_flint(const fmpz* number) {
  Integer converted;
  fmpz_get_mpz(converted.get_mpz_t(), number);
  return converted;
}

}  // namespace

struct Polynomial::Data : fmpz_mpoly_struct {
  Data() : fmpz_mpoly_struct{} { fmpz_mpoly_init(this, ring()); }
  Data(const Data&) = delete;
  Data& operator=(const Data&) = delete;
  ~Data() { fmpz_mpoly_clear(this, ring()); }
};

Polynomial::Polynomial() : data_(std::make_shared<Data>()) {}

Polynomial::Polynomial(const Integer& constant) : Polynomial() {
  fmpz number = 0;
  fmpz_set_mpz(&number, constant.get_mpz_t());
  fmpz_mpoly_set_fmpz(data_.get(), &number, ring());
  fmpz_clear(&number);
}

Polynomial Polynomial::variable(std::size_t index) {
  Polynomial result;
  fmpz_mpoly_gen(result.data_.get(), static_cast<slong>(index), ring());
  return result;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  Polynomial sum;
  fmpz_mpoly_add(sum.data_.get(), a.data_.get(), b.data_.get(), ring());
  return sum;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  Polynomial product;
  fmpz_mpoly_mul(product.data_.get(), a.data_.get(), b.data_.get(), ring());
  return product;
}

bool operator<(const Polynomial& a, const Polynomial& b) {
  return fmpz_mpoly_cmp(a.data_.get(), b.data_.get(), ring()) < 0;
}

std::size_t Polynomial::term_count() const { return static_cast<std::size_t>(data_->length); }

long Polynomial::degree() const { return fmpz_mpoly_total_degree_si(data_.get(), ring()); }

std::vector<Polynomial::Term> Polynomial::terms() const {
  std::vector<Term> all;
  for (slong i = 0; i < data_->length; ++i) {
    Term& term = all.emplace_back(Term{from_flint(data_->coeffs + i), {}});
    fmpz_mpoly_get_term_exp_ui(term.exponents.data(), data_.get(), i, ring());
  }
  return all;
}

Polynomial::Factorisation Polynomial::factorised() const {
  fmpz_mpoly_factor_struct found{};
  fmpz_mpoly_factor_init(&found, ring());
  const bool succeeded = fmpz_mpoly_factor(&found, data_.get(), ring()) != 0;
  Factorisation result{from_flint(found.constant), {}};
  for (slong i = 0; i < found.num; ++i) {
    Polynomial factor;
    fmpz_mpoly_swap(factor.data_.get(), found.poly + i, ring());
    result.powers.emplace_back(factor, static_cast<int>(fmpz_get_si(found.exp + i)));
  }
  fmpz_mpoly_factor_clear(&found, ring());
  if (!succeeded) throw std::runtime_error("FLINT could not factorise a polynomial");
  return result;
}

}  // namespace clipcount::analysis
