// Solves a QPS file with Ipopt, and prints the outcome as `walras qp` does. Usage: ipopt FILE [OPTION VALUE]...
#include <ClpQuadraticObjective.hpp>
#include <ClpSimplex.hpp>
#include <IpIpoptApplication.hpp>
#include <IpSolveStatistics.hpp>
#include <IpTNLP.hpp>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <sstream>
#include <vector>

using Ipopt::Index;
using Ipopt::Number;

struct Entry {
    Index row, column;
    Number value;
};

static std::vector<Entry> entries(const CoinPackedMatrix &matrix) {
    std::vector<Entry> list;
    for (Index j = 0; j < matrix.getNumCols(); j++)
        for (auto p = matrix.getVectorFirst(j); p < matrix.getVectorLast(j); p++)
            list.push_back({matrix.getIndices()[p], j, matrix.getElements()[p]});
    return list;
}

// Ipopt asks first for the pattern of a matrix, and later for its values.
static bool give(const std::vector<Entry> &matrix, Number factor, Index *rows, Index *columns, Number *values) {
    for (size_t k = 0; k < matrix.size(); k++) {
        if (values) {
            values[k] = factor * matrix[k].value;
        } else {
            rows[k] = matrix[k].row;
            columns[k] = matrix[k].column;
        }
    }
    return true;
}

class Program : public Ipopt::TNLP {
    const ClpSimplex &model;
    const Number *cost;
    std::vector<Entry> a, q; // q is one triangle

  public:
    explicit Program(const ClpSimplex &read) : model(read), cost(read.objective()), a(entries(*read.matrix())) {
        if (auto *objective = dynamic_cast<ClpQuadraticObjective *>(read.objectiveAsObject())) {
            cost = objective->linearObjective();
            q = entries(*objective->quadraticObjective());
        }
    }

    bool get_nlp_info(Index &n, Index &m, Index &inA, Index &inQ, IndexStyleEnum &style) override {
        n = model.numberColumns(), m = model.numberRows(), inA = a.size(), inQ = q.size(), style = C_STYLE;
        return true;
    }

    bool get_bounds_info(Index n, Number *lower, Number *upper, Index m, Number *rowLower, Number *rowUpper) override {
        std::copy_n(model.getColLower(), n, lower);
        std::copy_n(model.getColUpper(), n, upper);
        std::copy_n(model.getRowLower(), m, rowLower);
        std::copy_n(model.getRowUpper(), m, rowUpper);
        return true;
    }

    bool get_starting_point(Index n, bool, Number *x, bool, Number *, Number *, Index, bool, Number *) override {
        std::fill_n(x, n, 0.0);
        return true;
    }

    bool eval_f(Index n, const Number *x, bool, Number &value) override {
        value = -model.objectiveOffset();
        for (Index j = 0; j < n; j++) value += cost[j] * x[j];
        for (auto &e : q) value += (e.row == e.column ? 0.5 : 1.0) * e.value * x[e.row] * x[e.column];
        return true;
    }

    bool eval_grad_f(Index n, const Number *x, bool, Number *gradient) override {
        std::copy_n(cost, n, gradient);
        for (auto &e : q) {
            gradient[e.row] += e.value * x[e.column];
            if (e.row != e.column) gradient[e.column] += e.value * x[e.row];
        }
        return true;
    }

    bool eval_g(Index, const Number *x, bool, Index m, Number *rows) override {
        std::fill_n(rows, m, 0.0);
        for (auto &e : a) rows[e.row] += e.value * x[e.column];
        return true;
    }

    bool eval_jac_g(Index, const Number *, bool, Index, Index, Index *rows, Index *columns, Number *values) override {
        return give(a, 1, rows, columns, values);
    }

    bool eval_h(Index, const Number *, bool, Number factor, Index, const Number *, bool, Index, Index *rows,
                Index *columns, Number *values) override {
        return give(q, factor, rows, columns, values);
    }

    void finalize_solution(Ipopt::SolverReturn, Index, const Number *, const Number *, const Number *, Index,
                           const Number *, const Number *, Number objective, const Ipopt::IpoptData *,
                           Ipopt::IpoptCalculatedQuantities *) override {
        std::printf("objective,%.17g\n", objective);
    }
};

int main(int count, char **arguments) {
    ClpSimplex model;
    model.setLogLevel(0);
    if (count < 2 || model.readMps(arguments[1]) != 0) return 2;
    std::stringstream options;
    for (int k = 2; k < count; k++) options << arguments[k] << '\n';
    options << "print_level 0\nsb yes\nhessian_constant yes\njac_c_constant yes\njac_d_constant yes\n";
    Ipopt::SmartPtr<Ipopt::IpoptApplication> ipopt = IpoptApplicationFactory();
    if (ipopt->Initialize(options) != Ipopt::Solve_Succeeded) return 2;

    Ipopt::SmartPtr<Ipopt::TNLP> program = new Program(model);
    std::puts("status,read");
    std::fflush(stdout);
    auto start = std::chrono::steady_clock::now();
    auto status = ipopt->OptimizeTNLP(program);
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    bool solved = status == Ipopt::Solve_Succeeded || status == Ipopt::Solved_To_Acceptable_Level;
    std::printf("status,%s\nsolve_seconds,%.3f\n", solved ? "solved" : "gave_up", seconds.count());
    if (solved) std::printf("iterations,%d\n", ipopt->Statistics()->IterationCount());
}
