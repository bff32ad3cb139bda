package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The pages, in headless Chromium. */
class ReportTest {
    private static final String NAME = "<img src=x onerror=alert(1)> & <!--<script>";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;
    private static Path run;

    @BeforeAll
    static void search() {
        run = folder.resolve("my run");
        Cli.ok(
                "search",
                Cli.write(folder.resolve("space.yaml"), SearchTest.SPACE + "name: '" + NAME + "'"),
                "--out",
                run,
                "--strategy",
                "exhaustive");
    }

    /** Before each test and not before all, so that each shows as skipped where there is no browser. */
    @BeforeEach
    void startBrowser() {
        Tool driver = new Tool("chromedriver", "chromium-driver");
        Tool chromium = new Tool("chromium", "chromium");
        Outside.require(driver, chromium);
        if (browser != null) {
            return;
        }
        // Naming both programs keeps Selenium from fetching its own.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.location().orElseThrow().toFile())
                        .build(),
                new ChromeOptions()
                        .setBinary(chromium.location().orElseThrow().toFile())
                        .addArguments(
                                "--headless",
                                "--no-sandbox",
                                "--disable-gpu",
                                "--disable-dev-shm-usage",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync",
                                "--host-resolver-rules=MAP * ~NOTFOUND",
                                "--window-size=1400,1800"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void theConsoleIsSilent() {
        if (browser != null) {
            assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
        }
    }

    private static void open(Path page) {
        browser.get(page.toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> listedIds() {
        return browser.findElements(By.cssSelector("#designs tbody td:first-child")).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static List<String> frontIds(Predicate<Map<String, String>> test) {
        return Cli.csv(run.resolve("front.csv")).stream()
                .filter(test)
                .map(row -> row.get("id"))
                .toList();
    }

    /** Moves the mouse to a point in a chart, which the script gives in pixels. */
    private static Actions pointAt(String selector, String script) {
        WebElement chart = find(selector);
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", chart);
        List<?> point = (List<?>) browser.executeScript("return " + script);
        return new Actions(browser)
                .moveToElement(
                        chart,
                        ((Number) point.get(0)).intValue() - chart.getSize().getWidth() / 2,
                        ((Number) point.get(1)).intValue() - chart.getSize().getHeight() / 2);
    }

    @Test
    void usersTextStaysText() {
        open(run.resolve("report.html"));
        assertEquals(NAME, find("h1").getText());
        assertEquals(List.of(), browser.findElements(By.tagName("img")));
    }

    @Test
    void sortingAndSelecting() {
        open(run.resolve("report.html"));
        By area = By.xpath("//th/button[starts-with(., 'area')]");
        browser.findElement(area).click();
        browser.findElement(area).click();
        String largest = Collections.max(
                        Cli.csv(run.resolve("front.csv")),
                        Comparator.comparingDouble(row -> Cli.number(row, "area_um2")))
                .get("id");
        assertEquals(largest, listedIds().get(0));
        find("#designs tbody tr:last-child").click();
        assertEquals(Iterables.getLast(listedIds()), find("#selected-id").getText());

        // Points overlap, so the one that stands most alone is clicked.
        String alone = (String) browser.executeScript("""
    const pixels = placed(frontRows).map(point => scatter.convertToPixel('grid', point));
    const room = pixels.map((one, i) => Math.min(...pixels.map(([x, y], j) => i === j ? Infinity : Math.hypot(x - one[0], y - one[1]))));
    return data.ids[frontRows[room.indexOf(Math.max(...room))]];
    """);
        pointAt("#scatter", "scatter.convertToPixel('grid', placed([data.ids.indexOf('" + alone + "')])[0])")
                .click()
                .perform();
        assertTrue(find("#ring").isDisplayed());
        assertEquals(
                "fpdse export '" + run + "':" + alone + " --out rtl",
                find("#command").getText());
        assertEquals(
                100,
                ((Number) browser.executeScript(
                                "return histogram.getOption().series[0].data.reduce((sum, bin) => sum + bin[1], 0)"))
                        .doubleValue(),
                5);
        assertEquals(
                100,
                ((Number) browser.executeScript(
                                "return parts.getOption().series[1].data.reduce((sum, share) => sum + share)"))
                        .doubleValue(),
                0.01);
    }

    @Test
    void filteringAndBrushing() {
        open(run.resolve("report.html"));
        browser.findElement(By.xpath("//select[@name='fraction']/option[.='4']"))
                .click();
        assertEquals(Set.copyOf(frontIds(row -> row.get("fraction").equals("4"))), Set.copyOf(listedIds()));
        assertTrue(find("#count").getText().startsWith("56 of 168"));
        find("#reset").click();

        // The foot of the first axis after the choices, which is the bias.
        pointAt("#parallel", "[60 + (parallel.getWidth() - 140) * choiceAxes.length / (parallelAxes.length - 1), 266]")
                .clickAndHold()
                .moveByOffset(0, 6)
                .moveByOffset(0, 8)
                .release()
                .pause(300)
                .perform();
        assertEquals(Set.copyOf(frontIds(row -> Cli.number(row, "bias_ulp") == 0)), Set.copyOf(listedIds()));
    }

    @Test
    void effectsCompareLikeWithLike() {
        open(run.resolve("report.html"));
        List<String> cells = browser.findElements(By.xpath("//*[@id='effects']//tr[td[2]='sklansky']/td")).stream()
                .map(WebElement::getText)
                .toList();
        assertEquals(List.of("adder", "sklansky", "ripple", "42", "×1", "×1"), cells.subList(0, 6));
        assertTrue(cells.get(7).startsWith("×0."), cells::toString);
    }

    @Test
    @Sweep
    void runsOverlayAndEvenAnEmptyOneOpens() {
        Path other = folder.resolve("other");
        Path empty = folder.resolve("empty");
        Cli.ok(
                "search",
                Cli.write(folder.resolve("one.yaml"), "unit: ieee-squarer\nformat: e5m2\nobjectives: [power]"),
                "--out",
                other);
        Cli.run(
                        "search",
                        Cli.write(folder.resolve("none.yaml"), "unit: hub-adder\nconstraints: {area: {max: 1}}"),
                        "--out",
                        empty)
                .expect(3);
        open(other.resolve("report.html"));
        assertEquals(1, listedIds().size());
        open(empty.resolve("report.html"));
        assertTrue(find("#warnings").getText().startsWith("No design is feasible"));
        assertTrue(
                find("#selected").getText().startsWith("area"),
                find("#selected").getText());
        assertEquals(
                1L,
                browser.executeScript(
                        "return scatter.getOption().series.find(one => one.name === 'infeasible').data.length"));
        Cli.ok("report", run, empty, other, "--out", folder.resolve("all.html"));
        open(folder.resolve("all.html"));
        assertEquals(
                "169 of 169 feasible designs shown, "
                        + (1 + frontIds(row -> true).size()) + " of them on the front; 1 infeasible",
                find("#count").getText());
    }

    @Test
    @Sweep
    void aPapersFiguresAreDrawn() {
        Cli.ok("reproduce", "hub-bias", "--samples", "1e5", "--out", folder);
        open(folder.resolve("hub-bias.html"));
        assertEquals(12, browser.findElements(By.cssSelector(".chart canvas")).size());
    }

    @Test
    void aSelectionDownloadsAndADesignShowsItsTimingBesideAReference() {
        Cli.write(
                folder.resolve("paper.yaml"),
                "unit: hub-adder\nformat: e5m2\ncomponents: {ordering: lzod, injector: full}");
        Path staged = folder.resolve("staged");
        Cli.ok(
                "search",
                Cli.write(
                        folder.resolve("staged.yaml"),
                        "unit: hub-adder\nformat: e5m2\nstages: [2, 3]\nobjectives: [area, delay]\nreferences: {A++: paper.yaml}"),
                "--out",
                staged);
        open(staged.resolve("report.html"));
        assertTrue(find("#path canvas").isDisplayed() && find("#stages canvas").isDisplayed());
        assertEquals(
                1L,
                browser.executeScript(
                        "return scatter.getOption().series.find(one => one.name === 'reference').data.length"));
        List<Map<String, String>> rows = Cli.csv(
                Cli.write(folder.resolve("selection.csv"), (String) browser.executeScript("return selectionAsCsv()")));
        assertEquals(listedIds(), rows.stream().map(row -> row.get("id")).toList());
        assertEquals(
                Set.of("2", "3"), rows.stream().map(row -> row.get("stages")).collect(Collectors.toSet()));
    }

    @Test
    @Sweep
    void itOpensOnTheFirstObjectiveAndALogAxisKeepsItsZeros() {
        open(run.resolve("report.html"));
        assertEquals(
                List.of("area_um2", "bias_ulp", "injector"),
                Stream.of("#x", "#y", "#colour")
                        .map(box -> find(box).getDomProperty("value"))
                        .toList());
        assertTrue(
                find("#answer").getText().startsWith("The least bias is 0"),
                find("#answer").getText());
        if (!find("#log-y").isSelected()) {
            find("#log-y").click();
        }
        assertEquals(List.of("log", "0", (long) frontIds(row -> true).size()), browser.executeScript("""
        const y = scatter.getOption().yAxis[0];
        const inside = placed(frontRows).filter(point => scatter.containPixel('grid', scatter.convertToPixel('grid', point)));
        return [y.type, y.axisLabel.formatter(Math.min(...inside.map(point => point[1]))), inside.length];
        """));
        WebElement last = find("#short-list tr:last-child td");
        last.click();
        assertEquals(last.getText(), find("#selected-id").getText());
    }

    @Test
    void anFpgasPageShowsLutsAndNoAxisForAbsentDspBlocks(@TempDir Path own) {
        Path space = Cli.write(own.resolve("space.yaml"), """
                unit: ieee-multiplier
                target: ice40
                format: {exponent: 3, fraction: [2, 3]}
                components: {rounding: [rne, rtz]}
                workload: {kind: uniform, samples: 1024}
                """);
        Cli.ok("search", space, "--out", own.resolve("run"));
        open(own.resolve("run/report.html"));
        assertEquals("luts", find("#x").getDomProperty("value"));
        assertEquals(
                List.of("bias_ulp", "error_rel", "luts", "delay_ns"),
                browser.executeScript("return dimensions.map(metric => metric.column)"));
        assertEquals(List.of("LUTs"), browser.executeScript("return parts.getOption().series.map(bar => bar.name)"));
        find("#x option[value=dsps]").click();
        assertFalse(find("#log-x").isEnabled());
    }
}
