#include "read/syntax/calls.h"

#include <limits.h>

static const Call calls[] = {
    {"sqrt Sqrt ER", CALL_ROOT, 1, 1},
    {"S Integer Symbol sympify sym Decimal mpz fmpz ZZ big BigInt int8 int16 int32 int64 uint8 "
     "uint16 uint32 uint64 float16 float32 float64 complex64 complex128",
     CALL_QUOTIENT, 1, 1},
    {"Rational Fraction QQ mpq MPQ fmpq", CALL_QUOTIENT, 1, 2},
    {"Float", CALL_ROUNDED, 1, 2},
    {"complex Complex", CALL_COMPLEX, 1, 2},
    {"Add", CALL_SUM, 1, INT_MAX},
    {"Eq", CALL_DIFFERENCE, 2, 2},
    {"Mul", CALL_PRODUCT, 1, INT_MAX},
    {"Pow", CALL_POWER, 2, 2},
    {"Mod ZmodnZObj ZmodpZObj", CALL_RESIDUE, 2, 2},
    {"Z", CALL_PRIMITIVE_ROOT, 1, 1},
    {"E", CALL_ROOT_OF_UNITY, 1, 1},
    {"root", CALL_ROOT, 2, 2},
    {"cbrt CubeRoot", CALL_CUBE_ROOT, 1, 1},
    {"cos Cos", CALL_FUNCTION, 1, 1},
    {"sin Sin", CALL_FUNCTION, 1, 1},
    {"tan Tan", CALL_FUNCTION, 1, 1},
    {"exp Exp", CALL_FUNCTION, 1, 1},
    {"log ln Log", CALL_FUNCTION, 1, 1},
    {"abs Abs", CALL_FUNCTION, 1, 1},
    {"acos arccos ArcCos", CALL_FUNCTION, 1, 1},
    {"asin arcsin ArcSin", CALL_FUNCTION, 1, 1},
    {"atan arctan ArcTan", CALL_FUNCTION, 1, 1},
    {"cosh Cosh", CALL_FUNCTION, 1, 1},
    {"sinh Sinh", CALL_FUNCTION, 1, 1},
    {"tanh Tanh", CALL_FUNCTION, 1, 1},
    {0}};

const Call *call_named(Span name)
{
    for (const Call *call = calls; call->names; call++)
        if (span_is_exactly(name, call->names))
            return call;
    return NULL;
}

bool may_name_modulus(Span text)
{
    return span_find(text, "Z") || span_find(text, "Mod");
}
