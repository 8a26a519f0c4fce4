import fc from "fast-check";
import { expect, test } from "vitest";
import { GussetError } from "../error";
import { formatEditable, formatNumber, formatResult } from "../text";
import { parseQuantity } from "./expression";
import { METRIC, resultText } from "./quantities";

test.each([
  ["3 ft", "length", 0.9144],
  ["2*1,5", "length", 3],
  ["5' 6\"", "length", 1.6764],
  ["-5ft 6in", "length", -1.6764],
  ["1/2 in", "length", 0.0127],
  ["2 + 50 cm", "length", 2.5],
  ["−2^2", "number", -4],
  ["4 cos(60) + sqrt(9)", "length", 5],
  ["210", "modulus", 2.1e8],
  ["210000 N/mm²", "modulus", 2.1e8],
  ["8356 cm4", "inertia", 8.356e-5],
  ["7850", "density", 7.85],
  ["1 kip/ft", "lineLoad", 14.5939029372],
  ["500 Nm", "moment", 0.5],
  ["18 °F", "temperature", 10],
  ["0.5 rad", "angle", 28.6478897565],
  ["1.2e-5", "expansion", 1.2e-5],
])("%s as a %s", (text, quantity, value) => {
  expect(parseQuantity(text, quantity, METRIC) / value).toBeCloseTo(1, 10);
});

test.each([
  ["3 kN", "this field takes m"],
  ["3 fet", "Did you mean ft?"],
  ["1,000", "Write 1000 or 1.000"],
  ["1 000", "does not belong there"],
  ["(2", "not closed"],
  ["1/0", "not a finite number"],
  ["", "A number is missing"],
])("%s is refused", (text, message) => {
  expect(() => parseQuantity(text, "length", METRIC)).toThrow(message);
});

test("a model with no units takes only plain numbers", () => {
  expect(parseQuantity("210", "modulus", undefined)).toBe(210);
  expect(() => parseQuantity("3 ft", "length", undefined)).toThrow("no units yet");
});

test("any text gives a finite number or a plain error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."12,.e+-*/^() mftkN'°") }), (text) => {
      try {
        return Number.isFinite(parseQuantity(text, "length", METRIC));
      } catch (error) {
        return error instanceof GussetError;
      }
    }),
    { numRuns: 2000 },
  );
});

test("numbers are written as a textbook would", () => {
  expect([23, -0.012345, 9.9996, 12345.6, 4.2e-6].map((value) => formatResult(value, 3))).toEqual([
    "23.0",
    "−0.0123",
    "10.0",
    "12350",
    "4.20×10⁻⁶",
  ]);
  expect([12, 0.5, 100, 2e9].map((value) => formatNumber(value))).toEqual([
    "12",
    "0.5",
    "100",
    "2×10⁹",
  ]);
  expect([0.1 + 0.2, 1.2e-5].map((value) => formatEditable(value))).toEqual(["0.3", "1.2e-5"]);
  expect(resultText(0.5, "displacement", { length: "ft", force: "kip" })).toBe("6.000 in");
});
