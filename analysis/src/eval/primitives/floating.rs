//! `Double`. A `Float` is the `Double` with the same value.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive};

use super::{Primitive, give_bool};
use crate::eval::heap::Value;
use crate::eval::machine::{Machine, Next, Step};

pub(super) fn find(name: &str) -> Option<Primitive> {
    Some(match name {
        "doubleAdd" => |m, [a, b, ..]| m.give_double(m.heap.double(a) + m.heap.double(b)),
        "doubleSub" => |m, [a, b, ..]| m.give_double(m.heap.double(a) - m.heap.double(b)),
        "doubleMul" => |m, [a, b, ..]| m.give_double(m.heap.double(a) * m.heap.double(b)),
        "doubleDiv" => |m, [a, b, ..]| m.give_double(m.heap.double(a) / m.heap.double(b)),
        "doublePow" => |m, [a, b, ..]| m.give_double(m.heap.double(a).powf(m.heap.double(b))),
        "doubleEq" => |m, [a, b, ..]| give_bool(m.heap.double(a) == m.heap.double(b)),
        "doubleLt" => |m, [a, b, ..]| give_bool(m.heap.double(a) < m.heap.double(b)),
        "doubleLe" => |m, [a, b, ..]| give_bool(m.heap.double(a) <= m.heap.double(b)),
        "doubleNegate" => |m, [a, ..]| m.on_double(a, |a| -a),
        "doubleAbs" => |m, [a, ..]| m.on_double(a, f64::abs),
        "doubleExp" => |m, [a, ..]| m.on_double(a, f64::exp),
        "doubleLog" => |m, [a, ..]| m.on_double(a, f64::ln),
        "doubleSqrt" => |m, [a, ..]| m.on_double(a, f64::sqrt),
        "doubleSin" => |m, [a, ..]| m.on_double(a, f64::sin),
        "doubleCos" => |m, [a, ..]| m.on_double(a, f64::cos),
        "doubleTan" => |m, [a, ..]| m.on_double(a, f64::tan),
        "doubleAsin" => |m, [a, ..]| m.on_double(a, f64::asin),
        "doubleAcos" => |m, [a, ..]| m.on_double(a, f64::acos),
        "doubleAtan" => |m, [a, ..]| m.on_double(a, f64::atan),
        "doubleSinh" => |m, [a, ..]| m.on_double(a, f64::sinh),
        "doubleCosh" => |m, [a, ..]| m.on_double(a, f64::cosh),
        "doubleTanh" => |m, [a, ..]| m.on_double(a, f64::tanh),
        "doubleAsinh" => |m, [a, ..]| m.on_double(a, f64::asinh),
        "doubleAcosh" => |m, [a, ..]| m.on_double(a, f64::acosh),
        "doubleAtanh" => |m, [a, ..]| m.on_double(a, f64::atanh),
        "doubleFloor" => |m, [a, ..]| m.on_double(a, f64::floor),
        "doubleCeil" => |m, [a, ..]| m.on_double(a, f64::ceil),
        "doubleRound" => |m, [a, ..]| m.on_double(a, f64::round_ties_even),
        "doubleToFloat" => |m, [a, ..]| m.on_double(a, |a| f64::from(a as f32)),
        "floatToDouble" => |_, [a, ..]| Ok(Next::Demand(a)),
        "integerToDouble" => |m, [a, ..]| match a.is_small() {
            true => m.give_double(a.as_small() as f64),
            false => m.give_double(quotient(m.heap.integer(a), 1.into())),
        },
        "ratioToDouble" => |m, [a, b, ..]| m.give_double(quotient(m.heap.integer(a), m.heap.integer(b))),
        "doubleEncode" => |m, [a, b, ..]| m.give_double(encode(m.heap.integer(a), m.heap.int(b))),
        "doubleTruncate" => |m, [a, ..]| m.give_integer(&BigInt::from_f64(m.heap.double(a)).unwrap_or_default()),
        "doubleMantissa" => |m, [a, ..]| m.give_int(decode(m.heap.double(a)).mantissa),
        "doubleExponent" => |m, [a, ..]| m.give_int(decode(m.heap.double(a)).exponent),
        "doubleDigits" => |m, [a, ..]| m.give_string(&Decimal::of(m.heap.double(a)).digits),
        "doublePoint" => |m, [a, ..]| m.give_int(Decimal::of(m.heap.double(a)).point),
        "floatDigits" => |m, [a, ..]| m.give_string(&Decimal::of(m.heap.double(a) as f32).digits),
        "floatPoint" => |m, [a, ..]| m.give_int(Decimal::of(m.heap.double(a) as f32).point),
        _ => return None,
    })
}

impl<'a> Machine<'a> {
    fn give_double(&mut self, number: f64) -> Step<'a> {
        Ok(Next::Return(self.heap.new_double(number)))
    }

    fn on_double(&mut self, a: Value, operation: impl Fn(f64) -> f64) -> Step<'a> {
        self.give_double(operation(self.heap.double(a)))
    }
}

fn quotient(numerator: BigInt, denominator: BigInt) -> f64 {
    BigRational::new_raw(numerator, denominator).to_f64().unwrap_or(f64::NAN)
}

fn encode(mantissa: BigInt, exponent: i64) -> f64 {
    // Past this the result is zero or infinite anyway.
    let exponent = exponent.clamp(-2_000 - mantissa.bits() as i64, 2_000);
    quotient(mantissa << exponent.max(0), BigInt::from(1) << -exponent.min(0))
}

struct Binary {
    mantissa: i64,
    exponent: i64,
}

fn decode(number: f64) -> Binary {
    let (biased, fraction) = ((number.to_bits() >> 52 & 0x7FF) as i64, (number.to_bits() & ((1 << 52) - 1)) as i64);
    let (size, exponent) = match (biased, fraction) {
        (0, 0) => (0, 0),
        (0, _) => {
            let shift = fraction.leading_zeros() - 11;
            (fraction << shift, -1074 - i64::from(shift))
        }
        _ => (fraction | 1 << 52, biased - 1075),
    };
    Binary { mantissa: if number.is_sign_negative() { -size } else { size }, exponent }
}

/// `0.digits × 10^point`.
struct Decimal {
    digits: String,
    point: i64,
}

impl Decimal {
    fn of(number: impl std::fmt::LowerExp) -> Self {
        let text = format!("{number:e}");
        let (digits, exponent) = text.split_once('e').unwrap_or(("0", "-1"));
        Self { digits: digits.replace(['.', '-'], ""), point: exponent.parse().unwrap_or(0) + 1 }
    }
}
