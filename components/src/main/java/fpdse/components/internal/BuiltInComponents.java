package fpdse.components.internal;

import fpdse.components.internal.adder.CarrySelectAdder;
import fpdse.components.internal.adder.EvolvedAdder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.adder.TextbookAdders;
import fpdse.components.internal.detector.ChainDetector;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.components.internal.hub.HubAdder;
import fpdse.components.internal.hub.HubFma;
import fpdse.components.internal.hub.HubMultiplier;
import fpdse.components.internal.hub.HubSquarer;
import fpdse.components.internal.ieee.IeeeAdder;
import fpdse.components.internal.ieee.IeeeFma;
import fpdse.components.internal.ieee.IeeeMultiplier;
import fpdse.components.internal.ieee.IeeeMultiplierSquarer;
import fpdse.components.internal.ieee.IeeeSquarer;
import fpdse.components.internal.injector.Injectors;
import fpdse.components.internal.isolation.Isolation;
import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.internal.multiplier.BoothMultiplier;
import fpdse.components.internal.ordering.Ordering;
import fpdse.components.internal.rounding.DynamicModes;
import fpdse.components.internal.rounding.FixedMode;
import fpdse.components.internal.shifter.BarrelShifter;
import fpdse.components.internal.shifter.DecodedShifter;
import fpdse.components.internal.specials.Specials;
import fpdse.components.internal.squarer.BoothFoldedSquarer;
import fpdse.components.internal.squarer.FoldedSquarer;
import fpdse.components.internal.squarer.PlainSquarer;
import fpdse.components.internal.subnormals.Subnormals;
import fpdse.components.internal.swap.Swap;
import fpdse.components.internal.tree.GreedyTree;
import fpdse.components.internal.tree.StagedTree;
import fpdse.plugin.Plugin;

/** The units, and each slot's choices with the default first. */
public final class BuiltInComponents extends Plugin {
    @Override
    protected void configure() {
        unit(HubAdder.class);
        unit(HubMultiplier.class);
        unit(HubSquarer.class);
        unit(HubFma.class);
        unit(IeeeAdder.class);
        unit(IeeeMultiplier.class);
        unit(IeeeSquarer.class);
        unit(IeeeMultiplierSquarer.class);
        unit(IeeeFma.class);

        choices(Ordering.ByComparator.class, Ordering.ByDetector.class);
        choices(Swap.ByExponent.class, Swap.LsbSteered.class);
        choices(
                Injectors.Truncate.class,
                Injectors.AlignedAdd.class,
                Injectors.Subtract.class,
                Injectors.Full.class,
                Injectors.Parity.class);
        choices(Specials.Plain.class, Specials.Fphub.class);
        choices(AndArray.class, BoothMultiplier.class);
        choices(BoothFoldedSquarer.class, FoldedSquarer.class, PlainSquarer.class);
        choices(StagedTree.Array.class, StagedTree.Wallace.class, StagedTree.Dadda.class, GreedyTree.class);
        choices(
                DynamicModes.class,
                FixedMode.NearestEven.class,
                FixedMode.TowardZero.class,
                FixedMode.Up.class,
                FixedMode.Down.class,
                FixedMode.NearestAway.class);
        choices(Subnormals.Full.class, Subnormals.Flush.class);
        choices(Isolation.Gated.class, Isolation.None.class);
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
