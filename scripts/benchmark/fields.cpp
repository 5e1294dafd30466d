// Jobs modulo a prime of one word, by NTL; but determinants modulo 2 by M4RI.
// Usage: fields JOB MODULUS
#include <NTL/BasicThreadPool.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_lzz_p.h>
#include <NTL/mat_poly_lzz_p.h>
#include <m4ri/m4ri.h>

#include <cstdio>
#include <iostream>
#include <string>

// Streams would take longer over the entries than the libraries take over the job.
static long next_number()
{
    int c = getchar_unlocked();
    const long sign = c == '-' ? -1 : 1;
    long value = 0;
    for (c = sign < 0 ? getchar_unlocked() : c; c > ' '; c = getchar_unlocked())
        value = 10 * value + (c - '0');
    return sign * value;
}

static void put_bit_determinant(int size)
{
    mzd_t *a = mzd_init(size, size);
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            mzd_write_bit(a, i, j, static_cast<BIT>(next_number() & 1));
    std::cout << (mzd_echelonize(a, 0) == size) << '\n';
}

template <typename Polynomial> static Polynomial next_polynomial()
{
    Polynomial f;
    for (long k = 0, length = next_number(); k < length; k++)
        NTL::SetCoeff(f, k, next_number());
    return f;
}

template <typename Polynomial> static void put_factor_degrees(const Polynomial &monic)
{
    for (const auto &factor : NTL::CanZass(monic))
        std::cout << NTL::deg(factor.a) << '\n';
}

static void put_degrees(const std::string &job, long modulus)
{
    if (job == "factor" && modulus == 2)
        return put_factor_degrees(next_polynomial<NTL::GF2X>());
    auto f = next_polynomial<NTL::zz_pX>();
    NTL::MakeMonic(f);
    if (job == "factor")
        return put_factor_degrees(f);
    std::cout << NTL::deg(NTL::GCD(f, next_polynomial<NTL::zz_pX>())) << '\n';
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 1;
    const std::string job = argv[1];
    const long modulus = std::stol(argv[2]);
    NTL::SetNumThreads(2);
    NTL::zz_p::init(modulus);
    if (job == "gcd" || job == "factor") {
        put_degrees(job, modulus);
        return 0;
    }
    const long size = next_number();
    next_number();
    if (modulus == 2) {
        put_bit_determinant(static_cast<int>(size));
        return 0;
    }
    NTL::mat_zz_p a(NTL::INIT_SIZE, size, size);
    for (long k = 0; k < size * size; k++)
        a[k / size][k % size] = next_number();
    if (job == "det") {
        std::cout << NTL::determinant(a) << '\n';
        return 0;
    }
    NTL::zz_pX f;
    NTL::CharPoly(f, a);
    for (long k = size; k >= 0; k--)
        std::cout << NTL::coeff(f, k) << '\n';
    return 0;
}
