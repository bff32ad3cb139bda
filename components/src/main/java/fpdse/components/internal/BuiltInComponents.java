package fpdse.components.internal;

import fpdse.components.internal.adder.CarryChainAdder;
import fpdse.components.internal.adder.CarrySelectAdder;
import fpdse.components.internal.adder.EvolvedAdder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.adder.TextbookAdders;
import fpdse.components.internal.anticipation.Anticipators;
import fpdse.components.internal.conversion.Converter;
import fpdse.components.internal.detector.ChainDetector;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.components.internal.distance.Distances;
import fpdse.components.internal.dot.Accumulator;
import fpdse.components.internal.dot.AlignedAccumulation;
import fpdse.components.internal.dot.ChainAccumulation;
import fpdse.components.internal.dot.DotProduct;
import fpdse.components.internal.dot.ExactAccumulation;
import fpdse.components.internal.dot.FixedPointRegisters;
import fpdse.components.internal.dot.FloatingRegister;
import fpdse.components.internal.dot.Nvfp4Scaling;
import fpdse.components.internal.dot.TreeAccumulation;
import fpdse.components.internal.hub.HubAdder;
import fpdse.components.internal.hub.HubDivider;
import fpdse.components.internal.hub.HubFma;
import fpdse.components.internal.hub.HubMultiplier;
import fpdse.components.internal.hub.HubSquareRoot;
import fpdse.components.internal.hub.HubSquarer;
import fpdse.components.internal.ieee.IeeeAdder;
import fpdse.components.internal.ieee.IeeeDividers;
import fpdse.components.internal.ieee.IeeeFma;
import fpdse.components.internal.ieee.IeeeMultiplier;
import fpdse.components.internal.ieee.IeeeMultiplierSquarer;
import fpdse.components.internal.ieee.IeeeSquarer;
import fpdse.components.internal.imported.ImportedCore;
import fpdse.components.internal.imported.ImportedUnit;
import fpdse.components.internal.increment.Incrementers;
import fpdse.components.internal.injector.BorrowInjector;
import fpdse.components.internal.injector.Injectors;
import fpdse.components.internal.isolation.Isolations;
import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.internal.multiplier.BoothMultiplier;
import fpdse.components.internal.multiplier.CarryRowMultiplier;
import fpdse.components.internal.multiplier.DspMultiplier;
import fpdse.components.internal.multiplier.TruncatedMultiplier;
import fpdse.components.internal.normalisation.Normalisations;
import fpdse.components.internal.ordering.ComparatorOrdering;
import fpdse.components.internal.ordering.LzodOrdering;
import fpdse.components.internal.overflow.Overflows;
import fpdse.components.internal.paths.PathChoices;
import fpdse.components.internal.recurrence.RestoringRecurrence;
import fpdse.components.internal.recurrence.SrtRecurrence;
import fpdse.components.internal.rounding.DynamicMode;
import fpdse.components.internal.rounding.FixedMode;
import fpdse.components.internal.rounding.StochasticRounder;
import fpdse.components.internal.scaling.Scalings;
import fpdse.components.internal.shifter.BarrelShifter;
import fpdse.components.internal.shifter.DecodedShifter;
import fpdse.components.internal.specials.SpecialWords;
import fpdse.components.internal.squarer.BoothFoldedSquarer;
import fpdse.components.internal.squarer.DspSquarer;
import fpdse.components.internal.squarer.FoldedSquarer;
import fpdse.components.internal.squarer.PlainSquarer;
import fpdse.components.internal.squarer.TruncatedSquarer;
import fpdse.components.internal.subnormals.Underflows;
import fpdse.components.internal.swap.Swaps;
import fpdse.components.internal.tree.CompressorTree;
import fpdse.components.internal.tree.GreedyTree;
import fpdse.components.internal.tree.StagedTree;
import fpdse.plugin.Plugin;

/** The units, and each slot's choices with the default first. */
public final class BuiltInComponents extends Plugin {
    @Override
    protected void configure() {
        datapath(HubAdder.class);
        datapath(HubMultiplier.class);
        datapath(HubSquarer.class);
        datapath(HubFma.class);
        datapath(IeeeAdder.class);
        datapath(IeeeMultiplier.class);
        datapath(IeeeSquarer.class);
        datapath(IeeeMultiplierSquarer.class);
        datapath(IeeeFma.class);

        datapath(DotProduct.class);
        datapath(IeeeDividers.Divider.class);
        datapath(IeeeDividers.SquareRoot.class);
        datapath(IeeeDividers.Both.class);
        datapath(HubDivider.class);
        datapath(HubSquareRoot.class);
        datapath(Converter.class);
        datapath(Accumulator.class);
        datapath(ImportedUnit.class);
        choices(ComparatorOrdering.class, LzodOrdering.class);
        choices(Swaps.ByExponent.class, Swaps.LsbSteered.class);
        choices(
                Injectors.Truncate.class,
                Injectors.AlignedAdd.class,
                Injectors.Subtract.class,
                Injectors.Full.class,
                Injectors.Parity.class,
                BorrowInjector.class);
        choices(SpecialWords.Plain.class, SpecialWords.Fphub.class);
        choices(
                AndArray.class,
                BoothMultiplier.class,
                TruncatedMultiplier.class,
                DspMultiplier.class,
                CarryRowMultiplier.class,
                ImportedCore.OfProduct.class);
        choices(
                BoothFoldedSquarer.class,
                FoldedSquarer.class,
                PlainSquarer.class,
                TruncatedSquarer.class,
                DspSquarer.class,
                ImportedCore.OfSquare.class);
        choices(
                StagedTree.Array.class,
                StagedTree.Wallace.class,
                StagedTree.Dadda.class,
                GreedyTree.class,
                CompressorTree.class);
        choices(
                DynamicMode.class,
                FixedMode.NearestEven.class,
                FixedMode.TowardZero.class,
                FixedMode.Up.class,
                FixedMode.Down.class,
                FixedMode.NearestAway.class,
                StochasticRounder.class);
        choices(Underflows.Full.class, Underflows.Flush.class);
        choices(Isolations.Gated.class, Isolations.None.class);
        choices(BarrelShifter.class, DecodedShifter.Radix4.class, DecodedShifter.OneHot.class);
        choices(TreeDetector.class, ChainDetector.class);
        choices(
                RippleAdder.class,
                CarrySelectAdder.class,
                TextbookAdders.BrentKung.class,
                TextbookAdders.Sklansky.class,
                TextbookAdders.HanCarlson.class,
                TextbookAdders.KoggeStone.class,
                EvolvedAdder.class,
                CarryChainAdder.class);
        choices(Distances.Serial.class, Distances.Parallel.class);
        choices(PathChoices.Single.class, PathChoices.Dual.class);
        choices(Anticipators.None.class, Anticipators.LeadingZeros.class);
        choices(Normalisations.Before.class, Normalisations.After.class);
        choices(
                Incrementers.Serial.class,
                Incrementers.Select.class,
                Incrementers.Compound.class,
                Incrementers.ClearFirst.class);
        choices(Overflows.Standard.class, Overflows.Saturate.class);
        choices(ExactAccumulation.class, ChainAccumulation.class, TreeAccumulation.class, AlignedAccumulation.class);
        choices(Scalings.None.class, Scalings.Microscaling.class, Nvfp4Scaling.class);
        choices(RestoringRecurrence.class, SrtRecurrence.Radix2.class, SrtRecurrence.Radix4.class);
        choices(FixedPointRegisters.Kulisch.class, FixedPointRegisters.Windowed.class, FloatingRegister.class);
    }

    @Override
    public int revision() {
        return 3;
    }

    private void choices(Class<?>... types) {
        for (Class<?> type : types) {
            component(type);
        }
    }
}
