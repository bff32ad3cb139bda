/**
 * The building blocks of an IEEE unit. A unit or an {@link fpdse.components.accumulation.Accumulation} asks for them in its
 * {@code @Inject} constructor, and so gets their slots as its own. It then only has to compute an exact magnitude:
 *
 * <pre>
 * words -&gt; Unpacker -&gt; operands -&gt; your gates -&gt; magnitude -&gt; Normaliser -&gt; BackEnd -&gt; word, flags
 * </pre>
 *
 * A multiplier, given a function {@code product} of two unsigned buses:
 *
 * <pre>{@code
 * IeeeOperand a = unpacker.input("a");
 * IeeeOperand b = unpacker.input("b");
 * Bus magnitude = product(unpacker.significand(a), unpacker.significand(b));
 * Exponent top = a.exponent().plus(b.exponent(), adder).plus(1);
 * Normalised value = normaliser.normalise(magnitude, Wire.ZERO, top);
 * backEnd.finish(a.sign().xor(b.sign()), value, Exceptions.ofProduct(a, b), backEnd.mode()).output(circuit);
 * }</pre>
 *
 * It has every format, encoding, rounding rule and way to underflow and overflow, and its contract is {@link
 * fpdse.components.block.BackEnd#contract}.
 */
@NullMarked
package fpdse.components.block;

import org.jspecify.annotations.NullMarked;
