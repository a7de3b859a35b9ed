package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

@OverHttp
class ChartTest {
    private static final Client CLIENT = LocalService.CLIENT;
    private static final String SET = CLIENT.generate(
            "{'model':'academy-airg','name':'<script>&\\u0001</script>','scenarios':300,'series':['rates','equity_us']}");

    private static List<Element> elements(String path, String tag) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(CLIENT.get(path).ok().bytes()));
        NodeList found = svg.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> texts(String path) throws Exception {
        return elements(path, "text").stream().map(Element::getTextContent).toList();
    }

    @Test
    void theFunnelHasItsBandsPathsAndLegendAndNamesStayText() throws Exception {
        String path = SET + "/funnel.svg?paths=3&compare=" + SET.substring(Client.SETS.length() + 1);
        assertThat(texts(path))
                .contains(
                        "20-year yield",
                        "<script>&</script> \u00b7 300 scenarios",
                        "Years",
                        "30",
                        "4%",
                        "1st to 99th percentile",
                        "Median");
        assertThat(elements(path, "script")).isEmpty();
        assertThat(elements(path, "polygon")).hasSize(2);
        assertThat(elements(path, "polyline")).hasSize(3 + 1 + 5);
        assertThat(texts(SET + "/funnel.svg?series=equity_us")).contains("Index level, log scale", "1", "10");
        CLIENT.get(SET + "/funnel.svg?series=spread&scale=log").expect(422);
    }

    @Test
    void theMedianIsDrawnWhereTheAxisSaysItIs() throws Exception {
        Map<String, Double> ticks = elements(SET + "/funnel.svg", "text").stream()
                .filter(text -> text.getTextContent().endsWith("%"))
                .collect(Collectors.toMap(
                        Element::getTextContent, text -> Double.parseDouble(text.getAttribute("y")) - 4));
        double start = Double.parseDouble(elements(SET + "/funnel.svg", "polyline")
                .get(0)
                .getAttribute("points")
                .split("[, ]")[1]);
        assertThat(4 + 2 * (start - ticks.get("4%")) / (ticks.get("6%") - ticks.get("4%")))
                .isCloseTo(4.79, within(0.01));
    }

    @Test
    void historyStandsInTheHistogramAndDIsMarked() throws Exception {
        String query = "?series=rate_1y&dataset="
                + CLIENT.post("/v1/datasets", "year,1 Yr\n2000,6\n2001,3.5\n".getBytes(UTF_8))
                        .json()
                        .path("id")
                        .asString();
        assertThat(texts(SET + "/histogram.svg" + query))
                .contains("1-year yield at year 1", "History: 1 Yr, 2000 to 2001");
        assertThat(texts(SET + "/fit.svg" + query))
                .contains(String.format(
                        Locale.ROOT,
                        "D = %.3f",
                        CLIENT.get(SET + "/fit" + query)
                                .json()
                                .at("/kolmogorovSmirnov/d")
                                .asDouble()));
    }

    @Test
    void theAxisFitsWhatIsWorthSeeingAndAnotherBasisIsNamed() throws Exception {
        assertThat(texts(CLIENT.generate("{'model':'market-gbm','scenarios':300,'seed':1}") + "/funnel.svg"))
                .contains("Index level", "1.4");
        assertThat(texts(SET + "/funnel.svg?measure=annualized-return"))
                .contains("Annualised return, from year 1")
                .doesNotContain("100%");
        String spot = CLIENT.generate("{'model':'cas-soa','scenarios':10,'years':1}");
        assertThat(texts(SET + "/funnel.svg?compare=" + spot.substring(Client.SETS.length() + 1)))
                .contains("Yield (bond-equivalent)", "cas-soa (continuous-spot): median");
    }

    @Test
    void aSetThatNeverMovesCanBeDrawn() {
        String still = CLIENT.generate(
                "{'model':'equity-lognormal','scenarios':1,'months':1,'parameters':{'drift':0,'volatility':0}}");
        Stream.of("/funnel.svg", "/funnel.svg?scale=linear&percentiles=7", "/histogram.svg")
                .forEach(chart ->
                        assertThat(CLIENT.get(still + chart).ok().text()).doesNotContain("NaN", "points=''"));
        CLIENT.get(still + "/funnel.svg?measure=period-return").expect(422);
    }
}
