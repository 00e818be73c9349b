package io.congruence.formats.study;

import io.congruence.engine.scenario.OpeningMarket;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problems;
import io.congruence.formats.scenarios.AcademyLayout;
import io.congruence.formats.scenarios.DnbLayout;
import io.congruence.formats.scenarios.ImportScope;
import io.congruence.formats.scenarios.OwnLayout;
import io.congruence.formats.scenarios.StoredSet;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads {@code economy.import} and {@code economy.set}: scenarios that the study does not draw. */
final class GivenSection {
    private static final List<String> KEYS =
            List.of("file", "yields", "funds", "fundValues", "step", "sheets", "prices");

    private final Setting economy;
    private final Simulation simulation;
    private final StudySource source;
    private final NamedFiles files;
    private final Problems problems;

    GivenSection(Setting economy, Simulation simulation, StudySource source, NamedFiles files, Problems problems) {
        this.economy = economy;
        this.simulation = simulation;
        this.source = source;
        this.files = files;
        this.problems = problems;
    }

    static boolean isUsed(Setting economy) {
        return economy.get("import").isPresent() || economy.get("set").isPresent();
    }

    /** Throws {@link BadInput} if there is no set, since the rest of the study cannot be judged without its names. */
    ScenarioInput read(Schedules schedules) {
        boolean published = economy.get("set").isPresent();
        economy.names().stream()
                .filter(key -> !key.equals(published ? "set" : "import"))
                .forEach(key -> economy.get(key).refuse("beside economy." + (published ? "set" : "import")));
        Optional<ScenarioInput> input = problems.attempt(
                        () -> published ? published(economy.get("set")) : imported(economy.get("import"), schedules))
                .flatMap(found -> found);
        economy.reportUnknownKeys();
        problems.refuseIfAny();
        return input.orElseThrow();
    }

    private Optional<ScenarioInput> published(Setting setting) {
        if (!setting.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            setting.reject("this is not the whole id of a set; alm scenarios list shows them");
            return Optional.empty();
        }
        UUID id = UUID.fromString(setting.text().orElseThrow());
        StoredSet head = StoredSet.read(source.files().apply(StoredSet.PUBLISHED + id));
        PathSource elsewhere = (first, count) -> {
            throw new BadInput(
                    source.fileName(),
                    0,
                    "the paths of economy.set are on the platform; use the study that the set was published from");
        };
        return Optional.of(input(
                setting, head, Optional.of(id), elsewhere, () -> Map.of(StoredSet.PUBLISHED + id, head.toBytes())));
    }

    private Optional<ScenarioInput> imported(Setting section, Schedules schedules) {
        ImportScope scope = new ImportScope(
                simulation.scenarios(),
                simulation.years(),
                section.get("inflation").optional(rate -> schedules.of(rate, -0.2, 0.5)),
                section.get("realWageGrowth").optional(rate -> schedules.of(rate, -0.2, 0.2)));
        String layout = section.get("layout").variant("congruence", "academy", "dnb");
        Supplier<Paths> reader = switch (layout) {
            case "academy" -> academy(section, scope);
            case "dnb" -> dnb(section, scope);
            default -> {
                Supplier<InputFile> file = file(section.get("file"));
                yield () -> OwnLayout.read(file.get(), scope, problems);
            }
        };
        section.refuseUnread(KEYS, "with layout: " + layout);
        problems.refuseIfAny();
        // On the platform the files have already been read, and only their result is there.
        Optional<InputFile> stored = new Problems().attempt(() -> source.files().apply(StoredSet.HEAD));
        StoredSet head;
        PathSource paths;
        if (stored.isPresent()) {
            head = StoredSet.read(stored.get());
            paths = head.paths(source.files());
        } else {
            Paths whole = reader.get();
            head = StoredSet.of(whole);
            head.check("economy.import", whole);
            paths = (first, count) -> Paths.cut(List.of(whole), first, count, whole.years());
        }
        return Optional.of(input(
                section,
                head,
                Optional.empty(),
                (first, count) -> Paths.cut(List.of(paths.generate(first, count)), first, count, simulation.years()),
                () -> head.files(paths)));
    }

    private ScenarioInput input(
            Setting setting, StoredSet head, Optional<UUID> id, PathSource paths, Supplier<Map<String, byte[]>> sent) {
        if (head.scenarios() < simulation.scenarios() || head.years() < simulation.years()) {
            setting.error(
                    "the set is too short: it has " + head.scenarios() + " scenarios of " + head.years() + " years");
        }
        Simulation sampled = new Simulation(
                simulation.scenarios(),
                simulation.years(),
                simulation.seed(),
                simulation.batchSize(),
                Simulation.Mode.EVERY_YEAR,
                List.of(),
                new Simulation.Sampling(1, head.opening().deflator().isPresent(), false));
        return new ScenarioInput(
                sampled, OpeningMarket.describe(head.opening(), id).with(head.yieldMoves()), paths, sent);
    }

    private Supplier<Paths> academy(Setting section, ImportScope scope) {
        Map<Double, Supplier<InputFile>> yields = new TreeMap<>();
        section.get("yields").required().entries().forEach((key, path) -> {
            double maturity = Numbers.decimal(key).map(BigDecimal::doubleValue).orElse(0.0);
            if (yields.put(maturity, file(path)) != null || maturity <= 0 || maturity > 30) {
                path.error("the key must be a maturity of up to 30 years, given once");
            }
        });
        if (yields.isEmpty() && section.get("yields").isSound()) {
            section.get("yields").error("name the file of at least one maturity");
        }
        Map<String, Supplier<InputFile>> funds = new LinkedHashMap<>();
        Names.entries(section.get("funds"), 30).forEach((name, path) -> funds.put(name, file(path)));
        boolean cumulative = section.get("fundValues")
                .optional(word -> word.oneOf(List.of("factors", "monthly", "cumulative")))
                .equals(Optional.of("cumulative"));
        Optional<AcademyLayout.Step> step = section.get("step")
                .optional(word -> word.oneOf(List.of("month", "year")))
                .map(word -> word.equals("year") ? AcademyLayout.Step.YEAR : AcademyLayout.Step.MONTH);
        return () -> new AcademyLayout(
                        opened(yields, new TreeMap<>()), opened(funds, new LinkedHashMap<>()), cumulative)
                .read(scope, step, problems);
    }

    private Supplier<Paths> dnb(Setting section, ImportScope scope) {
        boolean dutch = section.get("prices").oneOf(List.of("nl", "eu")).equals("nl");
        Map<Integer, Supplier<InputFile>> sheets = new HashMap<>();
        for (int sheet : new int[] {1, 2, 3, 4, dutch ? 6 : 5, 7, 8}) {
            Setting own = section.get("sheets").get(Integer.toString(sheet));
            sheets.put(sheet, file(own.isPresent() ? own : section.get("file")));
        }
        return () -> {
            Map<Integer, InputFile> open = opened(sheets, new HashMap<>());
            Set<Integer> stacked = open.entrySet().stream()
                    .filter(sheet -> !section.get("sheets")
                                    .get(sheet.getKey().toString())
                                    .isPresent()
                            && !Sheet.isWorkbook(sheet.getValue()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            return new DnbLayout(sheet -> Objects.requireNonNull(open.get(sheet)), dutch).read(scope, stacked);
        };
    }

    private static <K, M extends Map<K, InputFile>> M opened(Map<K, Supplier<InputFile>> named, M open) {
        named.forEach((key, file) -> open.put(key, file.get()));
        return open;
    }

    /** The key is read now, and the file is opened only if it is needed. */
    private Supplier<InputFile> file(Setting path) {
        path.text();
        return () -> {
            Optional<InputFile> file = files.read(path, (opened, unused) -> opened);
            problems.refuseIfAny();
            return file.orElseThrow();
        };
    }
}
