package io.congruence.formats.study;

import io.congruence.engine.asset.AssetProjection;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.model.Model;
import io.congruence.engine.model.PensionModel;
import io.congruence.engine.model.SavingsModel;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.scenario.YieldMoves;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Appraisal;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.members.MemberSettings;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a study file. Each method throws {@link BadInput} with every problem that it finds. */
public final class StudyReader {
    /** Strategies x scenarios x dates: 240 times the reference study. */
    private static final long MOST_ROWS = 500_000_000;

    private static final List<String> PLAN_SECTIONS =
            List.of("members", "plan", "assumptions", "assets", "funding", "strategies", "book");

    private final StudySource source;
    private final Problems problems = new Problems();
    private final Setting root;
    private final NamedFiles files;
    private final Schedules schedules;
    private final StudyVersion version;
    private final Set<Law> laws = new LinkedHashSet<>();

    /** A study without its members, and the source of its scenarios. */
    public record WithScenarios(Model study, ScenarioInput scenarios) {}

    private StudyReader(StudySource source) {
        this.source = source;
        root = Setting.document(source.fileName(), source.text(), source.overrides(), problems);
        files = new NamedFiles(source, problems);
        schedules = new Schedules(root.get("valuationDate"));
        version = StudyVersion.read(root.get("version"));
        if (!root.get("version").isSound() && version != StudyVersion.ONE) {
            problems.refuseIfAny();
        }
        // The kind decides what every other key means.
        if (root.get("kind")
                .optional(kind -> kind.oneOf(List.of("pension", "savings")))
                .equals(Optional.of(""))) {
            problems.refuseIfAny();
        }
    }

    private boolean isSavings() {
        return root.get("kind").is("savings");
    }

    /** A pension study; any other is refused. */
    public static CheckedStudy read(StudySource source) {
        return CheckedStudy.of(readAny(source));
    }

    /** The whole study, checked against any members. */
    public static Checked readAny(StudySource source) {
        StudyReader reader = new StudyReader(source);
        ScenarioInput scenarios = reader.scenarios();
        if (scenarios.simulation().sampling().riskNeutral()) {
            reader.root
                    .get("simulation")
                    .error("risk-neutral scenarios are for prices; their probabilities say nothing of a plan's future");
        }
        if (reader.isSavings()) {
            return reader.savings(scenarios);
        }
        CheckedStudy checked = reader.withMembers(scenarios);
        if (!reader.frontier().isPending()) {
            return checked;
        }
        Optional<InputFile> mixes = reader.frontier().workOut(checked);
        reader.problems.refuseIfAny();
        return read(new StudySource(
                source.fileName(),
                source.text(),
                source.overrides(),
                name -> name.equals(FrontierMixes.FILE)
                        ? mixes.orElseThrow()
                        : source.files().apply(name)));
    }

    private FrontierMixes frontier() {
        return new FrontierMixes(root.find("strategies.frontier"), source);
    }

    /** The study alone. The member file is not opened. */
    public static Model readWithoutMembers(StudySource source) {
        return readWithScenarios(source).study();
    }

    public static WithScenarios readWithScenarios(StudySource source) {
        StudyReader reader = new StudyReader(source);
        ScenarioInput scenarios = reader.scenarios();
        Model study =
                reader.isSavings() ? reader.savings(scenarios).model() : new PensionModel(reader.study(scenarios));
        reader.finish();
        return new WithScenarios(study, scenarios);
    }

    /** A file that describes a plan is checked whole. One with only a simulation and an economy is enough, too. */
    public static CheckedSet readScenarios(StudySource source) {
        StudyReader reader = new StudyReader(source);
        Setting root = reader.root;
        ScenarioInput scenarios = reader.scenarios();
        if (reader.isSavings()) {
            reader.savings(scenarios);
        } else if (PLAN_SECTIONS.stream().anyMatch(section -> root.get(section).isPresent())) {
            reader.withMembers(scenarios);
        }
        String name = root.get("name").isPresent() ? reader.name() : "Scenarios";
        reader.finish();
        Map<String, Object> definition = new LinkedHashMap<>();
        Stream.of("version", "name", "valuationDate", "simulation", "economy")
                .filter(key -> root.get(key).isPresent())
                .forEach(key -> definition.put(key, root.get(key).plain()));
        return new CheckedSet(name, scenarios, definition, reader.problems.warnings());
    }

    private ScenarioInput scenarios() {
        Setting section = root.get("economy");
        if (GivenSection.isUsed(section)) {
            return new GivenSection(
                            section,
                            SimulationSection.ofGivenSet(
                                    root.get("simulation"),
                                    root.find("assumptions.longevity.volatility")
                                            .isPresent()),
                            source,
                            files,
                            problems)
                    .read(schedules);
        }
        Economy economy = EconomySection.read(section, schedules);
        Simulation simulation = SimulationSection.read(root.get("simulation"), economy, schedules);
        // The model is made only once the study has been found sound.
        PathSource paths = new PathSource() {
            @Override
            public Paths generate(int first, int count) {
                return new ScenarioModel(economy, simulation).generate(first, count);
            }

            @Override
            public Paths everyStep(int first, int count) {
                return new ScenarioModel(economy, simulation).everyStep(first, count);
            }
        };
        return new ScenarioInput(simulation, economy, paths, Map::of);
    }

    private CheckedStudy withMembers(ScenarioInput scenarios) {
        Study study = study(scenarios);
        Setting named = root.get("members");
        // Without a date, ages would be reported as wrong when only the date is.
        Optional<MemberFile> members = root.get("valuationDate").isSound()
                ? files.read(named, (file, found) -> {
                    if (files.tables().values().stream()
                            .anyMatch(table -> table.name().equals(file.name()))) {
                        named.error(
                                "this file holds a table too, and tables are stored whole; give the members a file of their own");
                    }
                    return MemberFile.read(
                            file,
                            memberSettings(),
                            study.valuationDate(),
                            ageBasis(),
                            MemberFit.columnsOf(study.plan()),
                            found);
                })
                : Optional.empty();
        Optional<LiabilityProjection> liabilities =
                members.flatMap(file -> new MemberFit(study, root, file, problems).check());
        finish();
        frontier().stored().ifPresent(mixes -> files.tables().put(FrontierMixes.FILE, mixes));
        return new CheckedStudy(
                source,
                study,
                scenarios,
                NamedFiles.pathOf(named).text().orElseThrow(),
                members.orElseThrow(),
                liabilities.orElseThrow(),
                files.tables(),
                List.copyOf(laws),
                problems.warnings());
    }

    private CheckedSavings savings(ScenarioInput scenarios) {
        if (root.names().contains("plan") && !root.names().contains("book")) {
            root.get("kind")
                    .error(
                            "a savings study has a book, and this file has a plan; write kind: pension, or start from alm init savings");
            problems.refuseIfAny();
        }
        Simulation simulation = scenarios.simulation();
        Optional<SavingsStudy> study =
                new SavingsSections(root, scenarios.source(), schedules, version).read(name(), simulation, files);
        study.ifPresent(sound -> {
            checkSize(scenarios, sound.strategies().size());
            if (Batching.scenariosThatFit(AssetProjection.seriesByLot(sound.classes()), simulation.years()) == 0) {
                root.find("assets.classes")
                        .error("one scenario of so many long bonds does not fit a message; use fewer classes");
            }
        });
        Optional<SavingsModel> model = study.map(SavingsModel::new);
        checkObjective(model.map(Model::measures).orElse(EnumSet.allOf(Measure.class)), simulation);
        finish();
        return new CheckedSavings(source, model.orElseThrow(), scenarios, files.tables(), problems.warnings());
    }

    private void checkObjective(Set<Measure> measures, Simulation simulation) {
        root.get("objective")
                .optional(section -> ObjectiveSection.read(
                        section,
                        measures,
                        root.get("simulation").isSound() ? simulation.years() : Integer.MAX_VALUE,
                        root.find("strategies.current").isPresent()));
    }

    private void checkSize(ScenarioInput scenarios, int strategies) {
        Simulation simulation = scenarios.simulation();
        if (Batching.scenariosThatFit(scenarios.source(), simulation.years()) == 0) {
            root.get("economy")
                    .error("one scenario of so many series does not fit a message; use fewer years, curves or tenors");
        }
        long rows = (long) strategies * simulation.scenarios() * (simulation.years() + 1);
        if (rows > MOST_ROWS) {
            root.get("simulation")
                    .error(String.format(
                            Locale.ROOT,
                            "strategies x scenarios x years makes %,d rows, and the limit is %,d",
                            rows,
                            MOST_ROWS));
        }
    }

    private String name() {
        String name = root.get("name").text().orElse("");
        if (name.length() > 200 || name.chars().anyMatch(Character::isISOControl)) {
            root.get("name").error("the name must be one line of at most 200 characters");
        }
        return name;
    }

    private Study study(ScenarioInput scenarios) {
        String name = name();
        Optional<LocalDate> date = root.get("valuationDate").date();
        ScenarioSource economy = scenarios.source();
        Simulation simulation = scenarios.simulation();

        NamedFiles.pathOf(root.get("members")).text();
        memberSettings();
        Rates rates =
                new Rates(schedules, files, List.copyOf(root.find("plan.groups").names()));
        Plan plan = PlanSection.read(root.get("plan"), root.get("assumptions"), rates, schedules);
        Assumptions assumptions = new AssumptionsSection(
                        root.get("assumptions"), plan, root.get("plan").isSound(), rates)
                .read(economy, files, schedules, date, ageBasis());
        Assets assets = AssetsSection.read(root.get("assets"), economy, schedules, laws, version);
        FundingPolicy funding = FundingSection.read(
                root.get("funding"),
                assets,
                plan.feedsBack() || !root.get("plan").isSound(),
                laws,
                version);
        List<Strategy> strategies = StrategiesSection.read(
                root.get("strategies"),
                assets,
                root.find("funding.policy").isSound() && funding.takesContributionRate(),
                schedules,
                frontier().mixes(assets));
        checkSize(scenarios, strategies.size());
        Study study = new Study(
                name,
                date.orElse(LocalDate.EPOCH),
                simulation,
                economy,
                plan,
                assumptions,
                assets,
                funding,
                strategies,
                new Appraisal(
                        root.find("assumptions.deficitBasis").choice(Appraisal.Basis.SOLVENCY),
                        version.defaultOf(false, true)));
        if (assets.isHedgedBySensitivity()
                && economy.models().isEmpty()
                && YieldMoves.onGrid(economy, economy.curveNames().get(0)).isEmpty()
                && strategies.stream().anyMatch(strategy -> strategy.hedgeRatio() > 0)) {
            root.find("assets.swap")
                    .warn(
                            "these scenarios do not show how each tenor moves with the short rate, so the swap is sized for parallel moves; import more of them, or publish the set again");
        }
        if (Batching.longestHorizon(study) < simulation.years()) {
            root.find("simulation.years")
                    .error("with this plan's conditional benefits the limit is " + Batching.longestHorizon(study)
                            + " years");
        }
        checkObjective(new PensionModel(study).measures(), simulation);
        return study;
    }

    private MemberSettings memberSettings() {
        return MembersSection.read(root.get("members"), NamedFiles.namesIn(root.get("members")));
    }

    private AgeBasis ageBasis() {
        return root.get("assumptions").get("ageBasis").choice(AgeBasis.LAST_BIRTHDAY);
    }

    private void finish() {
        root.reportUnknownKeys();
        problems.refuseIfAny();
    }
}
