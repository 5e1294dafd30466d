// LinBox's default det, charpoly and smithForm. Usage: linbox JOB MODULUS, with 0 for none.
// A job that starts with sparse- reads SMS, and takes LinBox's sparse methods.
#include <linbox/linbox-config.h>

#include <givaro/modular.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/polynomial/dense-polynomial.h>
#include <linbox/solutions/charpoly.h>
#include <linbox/solutions/det.h>
#include <linbox/solutions/rank.h>
#include <linbox/solutions/smith-form.h>

// This one does not compile before the others.
#include <linbox/algorithms/smith-form-valence.h>

#include <cstdio>
#include <iostream>
#include <string>

using Integers = Givaro::ZRing<Givaro::Integer>;

// Streams would take longer over the entries than LinBox takes over the job.
static std::string next_word()
{
    std::string word;
    for (int c = getchar_unlocked(); c > ' '; c = getchar_unlocked())
        word += static_cast<char>(c);
    return word;
}

template <class Ring> static LinBox::DenseMatrix<Ring> read_matrix(const Ring &ring)
{
    const size_t rows = std::stoul(next_word()), columns = std::stoul(next_word());
    LinBox::DenseMatrix<Ring> a(ring, rows, columns);
    for (size_t k = 0; k < rows * columns; k++) {
        const std::string word = next_word();
        if (word.size() < 18)
            ring.init(a.refEntry(k / columns, k % columns), int64_t{std::stol(word)});
        else
            ring.init(a.refEntry(k / columns, k % columns), Givaro::Integer(word.c_str()));
    }
    return a;
}

template <class Ring> static LinBox::SparseMatrix<Ring> read_sparse(const Ring &ring)
{
    const size_t rows = std::stoul(next_word()), columns = std::stoul(next_word());
    LinBox::SparseMatrix<Ring> a(ring, rows, columns);
    typename Ring::Element value;
    next_word();
    for (size_t i; (i = std::stoul(next_word())) > 0;) {
        const size_t j = std::stoul(next_word());
        a.setEntry(i - 1, j - 1, ring.init(value, int64_t{std::stol(next_word())}));
    }
    return a;
}

template <class Ring, class Matrix>
static void det_or_charpoly(const std::string &job, const Ring &ring, Matrix a)
{
    if (job == "det") {
        typename Ring::Element value;
        std::cout << Givaro::Integer(LinBox::det(value, a)) << '\n';
        return;
    }
    LinBox::DensePolynomial<Ring> f(ring);
    LinBox::charpoly(f, a);
    for (size_t k = f.size(); k-- > 0;)
        std::cout << Givaro::Integer(f[k]) << '\n';
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 1;
    const std::string job = argv[1];
    const double modulus = std::stod(argv[2]);
    const Integers integers;
    if (job == "sparse-rank") {
        const Givaro::Modular<double> field(modulus);
        auto a = read_sparse(field);
        size_t rank;
        std::cout << LinBox::rankInPlace(rank, a, LinBox::Method::SparseElimination()) << '\n';
    } else if (job == "sparse-smith") {
        // The valence method reads its input again for each prime, so that must be a file.
        const auto a = read_sparse(integers);
        std::vector<Givaro::Integer> diagonal;
        LinBox::smithValence(diagonal, a, "/dev/stdin");
        diagonal.resize(std::min(a.rowdim(), a.coldim()));
        for (const auto &value : diagonal)
            std::cout << value << '\n';
    } else if (job.rfind("sparse-", 0) == 0) {
        det_or_charpoly(job.substr(job.find('-') + 1), integers, read_sparse(integers));
    } else if (modulus != 0) {
        const Givaro::Modular<double> field(modulus);
        det_or_charpoly(job, field, read_matrix(field));
    } else if (job != "smith") {
        det_or_charpoly(job, integers, read_matrix(integers));
    } else {
        const LinBox::DenseMatrix<Integers> a = read_matrix(integers);
        LinBox::SmithList<Integers> runs;
        for (const auto &run : LinBox::smithForm(runs, a))
            for (size_t k = 0; k < run.second; k++)
                std::cout << run.first << '\n';
    }
    return 0;
}
