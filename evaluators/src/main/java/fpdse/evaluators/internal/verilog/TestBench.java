package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Streams;
import fpdse.evaluators.internal.pipeline.Feedback;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.evaluators.internal.verify.Expectation;
import fpdse.internal.loop.LoopPorts;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Port;
import fpdse.number.Allowed;
import fpdse.number.Ports;
import fpdse.plugin.Candidate;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A test bench on corner cases, whose expected values come from the contract and never from the gates. */
final class TestBench {
    private static final String STREAM = """
                // One vector in every cycle.
                for (Cycle = 0; Cycle < Count + Latency; Cycle = Cycle + 1) begin
                  Inputs = Given[Cycle % Count];
                  #500 if (Cycle >= Latency) Check(Cycle - Latency);
                  Tick;
                end
            """;

    private static final String HANDSHAKE = """
                // The first quarter goes back to back, and the rest with random gaps and stalls. Half way, a reset drops
                // what is under way, and that is sent again. The last cycles must bring nothing more.
                // Idle operands are unknown, and a stalled result must stay known and unchanged beside them.
                Reset;
                for (Cycle = 0; Cycle < 20 * Count * Interval + 1000 && Quiet < Latency + 4; Cycle = Cycle + 1) begin
                  if (!Waiting) In_valid = Sent < Count && (Sent < Count / 4 || $random(Seed) % 4 != 0);
                  Out_ready = !Stalls || Sent < Count / 4 || Taken == Count || $random(Seed) % 3 != 0;
                  Inputs = In_valid ? Given[Sent] : {InputBits{1'bx}};
                  #500 Waiting = In_valid && Stalls && In_ready !== 1;
                  if (Waiting && Out_ready && (Interval == 1 || Taken == Sent)) Fail("in_ready is low though nothing stalls");
                  if (In_valid && !Waiting) begin
                    Began[Sent] = Cycle;
                    Sent = Sent + 1;
                  end
                  if (Holding && (Out_valid && Outputs == Held) !== 1) Fail("a stalled result is not held");
                  Holding = Out_valid === 1 && !Out_ready;
                  Held = Outputs;
                  if (Out_valid !== 0) begin
                    if (Out_valid !== 1 || Taken == Sent) Fail("out_valid is not low, and no result is due");
                    else begin
                      Check(Taken);
                      // A result follows its operands by the latency, or else the result before it by the interval.
                      if ((!Stalls || Sent < Count / 4) && Cycle != (Began[Taken] + Latency > Ended + Interval ? Began[Taken] + Latency : Ended + Interval))
                        Fail("the latency is wrong");
                      Ended = Cycle;
                      if (Out_ready) Taken = Taken + 1;
                    end
                  end
                  Tick;
                  if (Taken == Count) Quiet = Quiet + 1;
                  if (Resets == 1 && Taken >= Count / 2 && Cycle - Ended >= Interval / 2) Reset;
                end
                if (Taken != Count) Fail("results are missing");
            """;

    private static final String HANDSHAKE_STATE = """
              localparam Stalls = %1$s, Interval = %4$s;
              reg Rst_n, In_valid, Out_ready, Waiting, Holding;
              wire In_ready, Out_valid;
              wire [%2$s:0] Outputs = {%3$s};
              reg [%2$s:0] Held;
              integer Sent, Taken = 0, Quiet = 0, Resets = 0, Seed = 1, Ended;
              integer Began [0:Count-1];

              task Fail(input [8*48:1] Why);
                begin
                  if (Failures < 10) $display("cycle %%0d: %%0s", Cycle, Why);
                  Failures = Failures + 1;
                end
              endtask

              task Reset;
                begin
                  {Rst_n, In_valid, Out_ready, Waiting, Holding} = 5'b01000;
                  #500 Tick;
                  Rst_n = 1;%5$s
                  Sent = Taken;
                  Ended = -Interval;
                  Resets = Resets + 1;
                end
              endtask
            """;

    /** The bench's own names start with a capital, as no port's can. */
    private static final String FRAME = """
            module %1$s_tb;
              localparam Count = %2$s, Latency = %3$s, InputBits = %4$s, Width = %5$s;
              reg Clk = 0;
              reg [InputBits-1:0] Inputs;
            %6$s  assign {%7$s} = Inputs;

              // A result is right if it is Word, or lies from Low to High. Flags count where Mask is set.
              reg [InputBits-1:0] Given [0:Count-1];
              reg [Width-1:0] Word [0:Count-1], Low [0:Count-1], High [0:Count-1];
              reg [7:0] Flags [0:Count-1], Mask [0:Count-1];
              wire [7:0] Raised = %8$s;
              integer Loaded = 0, Failures = 0, Cycle = 0;
            %9$s
              %1$s Unit (%10$s);

              task Vector(input [InputBits-1:0] G, input [Width-1:0] W, L, H, input [7:0] F, M);
                begin
                  {Given[Loaded], Word[Loaded], Low[Loaded], High[Loaded], Flags[Loaded], Mask[Loaded]} = {G, W, L, H, F, M};
                  Loaded = Loaded + 1;
                end
              endtask

              function [Width-1:0] Rank(input [Width-1:0] Code);
                Rank = Code[Width-1] ? ~Code : {1'b1, Code[Width-2:0]};
              endfunction

              task Check(input integer N);
                if (((y == Word[N] || (Rank(Low[N]) <= Rank(y) && Rank(y) <= Rank(High[N]))) && ((Raised ^ Flags[N]) & Mask[N]) == 0) !== 1) begin
                  if (Failures < 10)
                    $display("mismatch: {%7$s} %%h gave y %%h, flags %%h, but should give %%h, %%h", Given[N], y, Raised, Word[N], Flags[N] & Mask[N]);
                  Failures = Failures + 1;
                end
              endtask

              task Tick;
                begin
                  Clk = 1;
                  #500 Clk = 0;
                end
              endtask

              initial begin
            %11$s
            %12$s    if (Failures != 0) $fatal(1, "FAIL: %%0d of %2$s vectors", Failures);
                $display("PASS: %2$s vectors");
                $finish;
              end
            endmodule
            """;

    /** The cycles of each of an accumulator's sums. */
    private static final int SUM_CYCLES = 4;

    private TestBench() {}

    static String of(Candidate candidate, Pipeline pipeline, String module, int count) {

        List<Port> ports = Stream.concat(pipeline.inputs().stream(), pipeline.outputs().stream())
                .toList();
        boolean hasFlags =
                pipeline.outputs().stream().anyMatch(port -> port.name().equals(Device.FLAGS));
        boolean shakes = pipeline.handshake() != Implementation.Handshake.NONE;
        Stream<String> controls = Streams.concat(
                        Stream.of(Pipeline.CLOCK).filter(clock -> pipeline.stages() > 1),
                        pipeline.controlInputs().stream(),
                        pipeline.controlOutputs().stream())
                .map(port -> "." + port + "(" + Character.toUpperCase(port.charAt(0)) + port.substring(1) + ")");
        return Syntax.withAnyTimescale(FRAME.formatted(
                module,
                count,
                pipeline.edges(),
                pipeline.inputs().stream().mapToInt(Port::width).sum(),
                candidate.contract().ports().result().format().width(),
                ports.stream()
                        .map(port -> "  wire " + Syntax.declare(port) + ";\n")
                        .collect(Collectors.joining()),
                names(pipeline.inputs()),
                hasFlags ? Device.FLAGS : "0",
                shakes ? handshakeState(pipeline) : "",
                Stream.concat(
                                controls,
                                ports.stream()
                                        .map(port -> Syntax.identifier(port.name()))
                                        .map(port -> "." + port + "(" + port + ")"))
                        .collect(Collectors.joining(", ")),
                pipeline.loop().accumulates() ? sums(candidate, count, hasFlags) : vectors(candidate, count, hasFlags),
                shakes ? HANDSHAKE : STREAM));
    }

    private static String handshakeState(Pipeline pipeline) {
        return HANDSHAKE_STATE.formatted(
                pipeline.handshake() == Implementation.Handshake.READY ? 1 : 0,
                pipeline.outputs().stream().mapToInt(Port::width).sum() - 1,
                names(pipeline.outputs()),
                pipeline.interval(),
                pipeline.loop().accumulates()
                        ? "\n      Taken = Taken - Taken % " + SUM_CYCLES
                                + ";  // The sum that was under way starts again."
                        : "");
    }

    private static String names(List<Port> ports) {
        return ports.stream().map(port -> Syntax.identifier(port.name())).collect(Collectors.joining(", "));
    }

    private static String vectors(Candidate candidate, int count, boolean hasFlags) {
        StringBuilder text = new StringBuilder();
        Expectation expectation = Expectation.of(candidate);
        for (int first = 0; first < count; first += Vectors.BLOCK) {
            Vectors vectors = Corners.of(
                    candidate.contract().ports(),
                    candidate.operators(),
                    Math.min(Vectors.BLOCK, count - first),
                    2 + first);
            IntFunction<Allowed> expected = expectation.on(vectors);
            for (int i = 0; i < vectors.size(); i++) {
                int index = i;
                text.append(vector(candidate, port -> vectors.port(port, index), expected.apply(i), hasFlags));
            }
        }
        return text.toString();
    }

    /** A vector for each cycle, which expects the sum so far. */
    private static String sums(Candidate candidate, int count, boolean hasFlags) {
        Ports ports = candidate.contract().ports();
        Vectors sums = Corners.of(
                ports.withTerms(SUM_CYCLES * ports.terms()), candidate.operators(), count / SUM_CYCLES + 1, 2);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int cycle = i % SUM_CYCLES;
            Vectors soFar = new Vectors(ports.withTerms((cycle + 1) * ports.terms()), 1);
            soFar.add(sums, i / SUM_CYCLES);
            Function<String, BigInteger> inputs = port -> switch (port) {
                case LoopPorts.ACCUMULATE -> BigInteger.valueOf(Math.min(cycle, 1));
                case "a", "b" ->
                    soFar.port(port, 0)
                            .shiftRight(cycle
                                    * ports.terms()
                                    * ports.operand(port.charAt(0) - 'a')
                                            .format()
                                            .width());
                default -> soFar.port(port, 0);
            };
            text.append(vector(candidate, inputs, soFar.allowed(candidate.contract(), 0), hasFlags));
        }
        return text.toString();
    }

    private static String vector(
            Candidate candidate, Function<String, BigInteger> inputs, Allowed allowed, boolean hasFlags) {
        int width = candidate.contract().ports().result().format().width();
        return candidate.netlist().inputs().stream()
                        .filter(Feedback::isOwn)
                        .map(port -> literal(port.width(), inputs.apply(port.name())))
                        .collect(Collectors.joining(", ", "    Vector({", "}, "))
                + LongStream.of(allowed.word(), allowed.low(), allowed.high())
                        .mapToObj(word -> literal(width, BigInteger.valueOf(word)))
                        .collect(Collectors.joining(", "))
                + ", " + allowed.flags() + ", " + (hasFlags ? allowed.checkedFlags() & 0xff : 0) + ");\n";
    }

    private static String literal(int width, BigInteger value) {
        return width + "'h" + value.mod(BigInteger.ONE.shiftLeft(width)).toString(16);
    }
}
