// Determinants and characteristic polynomials by NTL modulo a word, and by M4RI modulo 2.
// Usage: fields JOB MODULUS
#include <NTL/BasicThreadPool.h>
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

int main(int argc, char **argv)
{
    if (argc != 3)
        return 1;
    const long modulus = std::stol(argv[2]), size = next_number();
    next_number();
    if (modulus == 2) {
        put_bit_determinant(static_cast<int>(size));
        return 0;
    }
    NTL::SetNumThreads(2);
    NTL::zz_p::init(modulus);
    NTL::mat_zz_p a(NTL::INIT_SIZE, size, size);
    for (long k = 0; k < size * size; k++)
        a[k / size][k % size] = next_number();
    if (std::string(argv[1]) == "det") {
        std::cout << NTL::determinant(a) << '\n';
        return 0;
    }
    NTL::zz_pX f;
    NTL::CharPoly(f, a);
    for (long k = size; k >= 0; k--)
        std::cout << NTL::coeff(f, k) << '\n';
    return 0;
}
