package io.congruence.formats.study;

import io.congruence.engine.model.Model;
import io.congruence.engine.model.PensionModel;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * A convention that a version 1 study follows by default, and that version 2 changes.
 *
 * @param key the study key that sets it in either version
 * @param versionOne what the study does as it stands
 * @param versionTwo what it would do under version 2
 */
public record Convention(String key, String versionOne, String versionTwo) {
    /** Those that change a figure or the verdict of this study, and that it does not set by their keys. None in version 2. */
    static List<Convention> touching(Setting root, Model model) {
        if (StudyVersion.read(root.get("version")) != StudyVersion.ONE) {
            return List.of();
        }
        List<Convention> touching =
                model instanceof PensionModel pension ? ofPension(pension.study()) : ofSavings(root);
        return touching.stream()
                .filter(convention -> !root.find(convention.key()).isPresent())
                .toList();
    }

    static boolean holdsBonds(Assets assets) {
        return assets.swap().isPresent() || assets.classes().stream().anyMatch(held -> held.yearsHeldByLot() > 0);
    }

    private static List<Convention> ofPension(Study study) {
        List<Convention> all = new ArrayList<>();
        if (holdsBonds(study.assets())) {
            all.add(new Convention(
                    "assets.repricing",
                    "bonds and swaps are repriced at their original maturity",
                    "they age a year, and roll down the curve"));
        }
        if (study.strategies().stream().anyMatch(strategy -> strategy.hedgeRatio() > 0)) {
            all.add(new Convention(
                    "assets.swap.sizing",
                    "the swap matches Macaulay durations",
                    "it matches the liability's true sensitivity to rates"));
        }
        Convention serviceCost = new Convention(
                "funding.serviceCostInterest",
                "the service cost is paid at mid-year without interest",
                "it bears interest until it is paid");
        all.addAll(study.funding().accept(new FundingPolicy.Visitor<List<Convention>>() {
            @Override
            public List<Convention> fixedRate(FundingPolicy.FixedRate policy) {
                return List.of();
            }

            @Override
            public List<Convention> quebec2009(FundingPolicy.Quebec2009 policy) {
                return List.of(
                        serviceCost,
                        new Convention(
                                "funding.amortisation",
                                "each valuation spreads the deficit afresh",
                                "schedules are kept until they end"));
            }

            @Override
            public List<Convention> quebec2016(FundingPolicy.Quebec2016 policy) {
                return List.of(serviceCost);
            }

            @Override
            public List<Convention> swiss(FundingPolicy.Swiss policy) {
                return study.plan().feedsBack()
                        ? List.of(new Convention(
                                "funding.reserve.benefitsWaitUntil",
                                "the fluctuation reserve is only reported",
                                "crediting and indexation wait for it to fill"))
                        : List.of();
            }
        }));
        boolean oneRate = study.strategies().stream()
                        .map(Strategy::contributionRate)
                        .distinct()
                        .count()
                == 1;
        all.add(new Convention(
                "objective",
                oneRate
                        ? "strategies are ranked by the VaR of excess return"
                        : "strategies are ranked by the employer's contribution",
                "they are ranked by economic cost"));
        return all;
    }

    private static List<Convention> ofSavings(Setting root) {
        List<Convention> all = new ArrayList<>();
        all.add(new Convention(
                "crediting.finalGains",
                "the unrealised gains on the last date are the insurer's",
                "they are shared as profits are"));
        // Profits wait only if a target or the cover holds them back, or if the book opens with some.
        if (root.find("crediting.targetSpread").isPresent()
                || root.find("crediting.mode").is("covered")
                || root.find("book.reserves.profitSharing").isPresent()) {
            all.add(new Convention(
                    "crediting.reserveYears",
                    "profits wait in the reserve for five years at most",
                    "they may wait for eight"));
        }
        return all;
    }
}
