package dev.mech.elements.shaft;

import dev.mech.elements.din743.Din743Keys;
import dev.mech.elements.din743.DinBlock;
import dev.mech.elements.material.Material;
import dev.mech.elements.strength.FatigueStrength;
import dev.mech.elements.strength.Notch;
import dev.mech.elements.strength.Round;
import dev.mech.elements.strength.StaticStrength;
import dev.mech.elements.strength.StrengthReader;
import dev.mech.elements.strength.Warmed;
import dev.mech.model.evaluation.Node;
import java.util.Optional;

/** A shaft by Shigley's, Mott's or the classic method. */
final class StressLifeShaft implements ShaftMethod {
    /** A pressed hub's Kt is seldom over 2 (Shigley, section 7-8). Torsion keeps 60% of that rise. */
    private static final Notch PRESSED = new Notch(2, 1.6, 2, 1.6);

    /** A profile keyway (table 7-1), with no relief for its radius. */
    private static final Notch KEYED = new Notch(2.14, 3, 2.14, 3);

    private final Layout layout;
    private final Node shaft;
    private final Warmed warmed;

    StressLifeShaft(Layout layout) {
        this.layout = layout;
        this.shaft = layout.shaft();
        DinBlock.refuseParts(
                shaft, part -> part.is(Din743Keys.PRESS_FIT) || part.is(Din743Keys.HOLE) || part.is(Din743Keys.SPLINE));
        this.warmed = Warmed.of(shaft, layout.profile().largestDiameter(), STATIC, FATIGUE);
    }

    @Override
    public Material material() {
        return warmed.hot();
    }

    @Override
    public Rater rater(boolean turning, boolean alternates) {
        Optional<FatigueStrength> fatigue = StrengthReader.fatigue(shaft, warmed, FATIGUE, alternates);
        Optional<StaticStrength> statics = StrengthReader.statics(shaft, warmed.hot(), STATIC);
        StressLifeRating plain =
                new StressLifeRating(shaft, fatigue, statics, Notch.NONE, turning ? 1 : Round.STILL_SHARE);
        fatigue.filter(unused -> alternates)
                .ifPresent(strength -> strength.remark(
                        plain.sizeShare() * layout.profile().largestDiameter(), FATIGUE, shaft.sheet()));
        Notches notches = new Notches(layout, warmed.cold());
        return new Rater(
                fatigue.isPresent(),
                statics.isPresent(),
                plain,
                (grip, section) -> plain.at(grip == Grip.PRESSED ? PRESSED : KEYED),
                part -> {
                    Notches.Site site = notches.site(part);
                    return new Site(part, plain.at(site.notch()), site.section(), site.piece());
                });
    }
}
