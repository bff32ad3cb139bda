package fpdse.components.internal;

import fpdse.components.internal.adder.CarrySelectAdder;
import fpdse.components.internal.adder.EvolvedAdder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.adder.TextbookAdders;
import fpdse.components.internal.detector.ChainDetector;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.components.internal.hub.HubAdder;
import fpdse.components.internal.injector.Injectors;
import fpdse.components.internal.ordering.Ordering;
import fpdse.components.internal.shifter.BarrelShifter;
import fpdse.components.internal.shifter.DecodedShifter;
import fpdse.components.internal.specials.Specials;
import fpdse.components.internal.swap.Swap;
import fpdse.plugin.Plugin;

/** The units, and each slot's choices with the default first. */
public final class BuiltInComponents extends Plugin {
    @Override
    protected void configure() {
        unit(HubAdder.class);

        choices(Ordering.ByComparator.class, Ordering.ByDetector.class);
        choices(Swap.ByExponent.class, Swap.LsbSteered.class);
        choices(
                Injectors.Truncate.class,
                Injectors.AlignedAdd.class,
                Injectors.Subtract.class,
                Injectors.Full.class,
                Injectors.Parity.class);
        choices(Specials.Plain.class, Specials.Fphub.class);
        choices(BarrelShifter.class, DecodedShifter.Radix4.class, DecodedShifter.OneHot.class);
        choices(TreeDetector.class, ChainDetector.class);
        choices(
                RippleAdder.class,
                CarrySelectAdder.class,
                TextbookAdders.BrentKung.class,
                TextbookAdders.Sklansky.class,
                TextbookAdders.HanCarlson.class,
                TextbookAdders.KoggeStone.class,
                EvolvedAdder.class);
    }

    private void choices(Class<?>... types) {
        for (Class<?> type : types) {
            component(type);
        }
    }
}
