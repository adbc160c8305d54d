package dev.mech.elements.shaft;

import dev.mech.elements.din743.DinBlock;
import dev.mech.elements.din743.DinRating;
import dev.mech.elements.material.Material;
import dev.mech.elements.strength.Conflicts;
import dev.mech.elements.strength.Notch;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.SectionRating;
import dev.mech.elements.strength.StrengthKeys;
import dev.mech.model.evaluation.Node;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** A shaft by DIN 743. */
final class DinShaft implements ShaftMethod {
    private final Layout layout;
    private final DinBlock block;

    DinShaft(Layout layout) {
        this.layout = layout;
        layout.profile()
                .pieces()
                .forEach(piece -> Conflicts.refuse(
                        piece.node(),
                        "under DIN 743, which is for round sections",
                        "write method=shigley",
                        StrengthKeys.HEX));
        this.block = new DinBlock(layout.shaft(), layout.profile().largestDiameter(), STATIC, FATIGUE);
    }

    @Override
    public Material material() {
        return block.material();
    }

    @Override
    public double peak() {
        return block.peak();
    }

    @Override
    public Rater rater(boolean turning, boolean alternates) {
        if (!block.isRated()) {
            SectionRating none =
                    new StressLifeRating(layout.shaft(), Optional.empty(), Optional.empty(), Notch.NONE, 1);
            return new Rater(false, false, none, (grip, section) -> none, part -> {
                if (part.is(ShaftKeys.SHOULDER)) {
                    Notches.step(layout, part);
                }
                return new Site(part, none, seat(part).section(), seat(part));
            });
        }
        if (!alternates) {
            block.reportSteady();
        }
        Round thinnest = layout.profile().pieces().stream()
                .map(Profile.Piece::section)
                .min(Comparator.comparingDouble(Round::diameter))
                .orElseThrow();
        return new Rater(
                true,
                true,
                block.plain(thinnest),
                (grip, section) -> grip == Grip.PRESSED ? block.pressed(section) : block.keyed(section),
                part -> {
                    DinRating rating = part.is(ShaftKeys.SHOULDER)
                            ? shoulder(part)
                            : block.notch(part, part, seat(part).section());
                    return new Site(part, rating, rating.section(), seat(part));
                });
    }

    private Profile.Piece seat(Node part) {
        return layout.profile().seat(layout.at(part));
    }

    private DinRating shoulder(Node part) {
        Notches.Step step = Notches.step(layout, part);
        if (!step.stated() && Notches.followsFillet(part)) {
            part.sheet().assume("a sharp shoulder, r = 0.02 d");
        }
        return block.shoulder(part, seat(part).section(), step.outer(), step.radius());
    }

    @Override
    public void remarkOnShear(DoubleSupplier stress, double staticSafety) {
        block.doubtShear(stress.getAsDouble(), staticSafety);
    }
}
