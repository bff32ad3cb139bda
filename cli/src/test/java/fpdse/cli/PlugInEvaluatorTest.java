package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Inject;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.SpaceReader;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Plugin;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in's evaluator sees what the built-in ones do. */
class PlugInEvaluatorTest {
    private static final Catalog CATALOG = Catalog.with(new Plugin() {
        @Override
        protected void configure() {
            evaluator(Observer.class);
        }
    });

    @Component(name = "observer", summary = "Reports what it is told")
    public static final class Observer implements Evaluator {
        private final Setup setup;

        @Inject
        Observer(Setup setup) {
            this.setup = setup;
        }

        @Override
        public void evaluate(Candidate candidate, Scores scores) {
            scores.detail(
                    "seen",
                    Map.of(
                            "clock",
                            setup.clockMhz().orElse(-1),
                            "input delay",
                            setup.inputDelayNs().orElse(-1),
                            "asked",
                            (double) candidate.stages().orElse(-1),
                            "built",
                            scores.figure("stages").orElse(-1),
                            candidate.handshake() + " " + candidate.mapping(),
                            1.0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mapping: area | -1 | -1 | -1 | 1 | none area",
                "stages: 2, handshake: valid | -1 | -1 | 2 | 2 | valid balanced",
                "clock_mhz: 50, input_delay_ns: 1 | 50 | 1 | -1 | 1 | none balanced"
            })
    void itSeesTheStagesAndTheClock(String keys, double clock, double delay, double asked, double built, String names) {
        String yaml = "{unit: hub-squarer, format: {exponent: 3, fraction: 2}, workload: {kind: uniform, samples: 64}, "
                + keys + "}";
        Evaluation found = ResolvedDesign.of(new SpaceReader(CATALOG).parse(yaml, "test.yaml"))
                .evaluate();
        assertEquals(
                Map.of("clock", clock, "input delay", delay, "asked", asked, "built", built, names, 1.0),
                found.details().get("seen"),
                found::reason);
    }
}
