package io.scengen.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

/** What must hold of every form: nothing typed is lost, a double click acts once, and messages are in the words of the screen. */
@EnabledIfSystemProperty(named = "browser", matches = "true")
class FormsIT extends ConsoleSession {
    /** Types the text into every text field of the page's forms, and gives their names. */
    private static final String TYPE_EVERYWHERE = """
   const typed = [];
   for (const name of [...document.querySelectorAll('form[novalidate] :is(input[type=text], textarea)[name]')].map(each => each.name)) {
     for (const control of name === 'paste' ? [] : document.getElementsByName(name)) {
       control.value = arguments[0];
       control.dispatchEvent(new Event('input', {bubbles: true}));
       typed.push(name);
     }
   }
   return typed;""";

    private static final String OF_PROGRAMS = "(?s).*((^|\\s)/[a-z]+|[a-zA-Z]=\\S|curl|--data|PATCH|\\{\").*";
    private static final String REAL = CLIENT.waiting()
            .generate("{'model':'academy-airg','seed':1,'scenarios':100,'years':3,'series':['rates','equity_us']}");
    private static final String NEUTRAL =
            CLIENT.waiting().generate("{'model':'economy','seed':1,'scenarios':100,'years':2}");

    private static List<String> models() {
        return CLIENT.get("/v1/models")
                .json()
                .path("items")
                .valueStream()
                .map(model -> "#/new?model=" + model.path("name").asString())
                .toList();
    }

    private static List<String> otherForms() {
        CLIENT.upload("/v1/datasets", Map.of("treasury.csv", Uploads.text(Uploads.TREASURY)))
                .expect(201);
        String nested = CLIENT.waiting().post(REAL + "/nestings", "{'years':2}").succeeded();
        return Stream.of(
                        Stream.of(
                                "#/import",
                                "#/history",
                                "#/estimate",
                                page(nested, "values"),
                                page(nested, "variants"),
                                page(NEUTRAL, "consistency"),
                                page(NEUTRAL, "variants")),
                        Stream.of("selection", "projection", "variants", "derive", "nest", "download")
                                .map(tab -> page(REAL, tab)))
                .flatMap(each -> each)
                .toList();
    }

    private static List<String> typeEverywhere(String text) {
        return ((List<?>) BROWSER.driver().executeScript(TYPE_EVERYWHERE, text))
                .stream().map(String::valueOf).toList();
    }

    private static void assertStillTyped(List<String> names, String text) {
        assertThat((List<?>) BROWSER.driver()
                        .executeScript(
                                "return arguments[0].filter(name => document.getElementsByName(name)[0]?.value !== arguments[1])",
                                names,
                                text))
                .as("Lost at " + BROWSER.driver().getCurrentUrl())
                .isEmpty();
    }

    @Test
    void nothingTypedIsLostByBackByARedrawOrByAnotherModel() {
        for (String address :
                Stream.concat(models().stream(), otherForms().stream()).toList()) {
            BROWSER.go(address);
            List<String> names = typeEverywhere("3");
            assertThat(names).as(address).isNotEmpty();
            BROWSER.go("#/new?model=equity-slv");
            BROWSER.driver().navigate().back();
            BROWSER.settle();
            BROWSER.driver().executeScript("dispatchEvent(new Event('refresh'))");
            BROWSER.settle();
            assertStillTyped(names, "3");
        }
        BROWSER.go("#/new?model=academy-airg");
        List<String> names = typeEverywhere("4");
        BROWSER.choose("/preset", "2014");
        assertStillTyped(names, "4");
        BROWSER.choose("/model", "equity-slv");
        assertThat(BROWSER.text(".notice")).contains("Kept, but not used", "20y");
    }

    @Test
    void everyRefusalIsInTheWordsOfTheScreen() {
        for (String address :
                Stream.concat(models().stream(), otherForms().stream()).toList()) {
            BROWSER.go(address);
            // The first is refused by the console, and the second mostly by the service.
            for (String text : List.of("-987654", "1")) {
                typeEverywhere(text);
                if (address.startsWith("#/new")) {
                    BROWSER.paste("/series", "no_such_series");
                }
                BROWSER.driver().executeScript("document.querySelector('.card form[novalidate]').requestSubmit()");
                BROWSER.settle();
                assertThat(BROWSER.text("main :is(.fault, .notice, .field small)"))
                        .as(address)
                        .doesNotMatch(OF_PROGRAMS);
                if (!text.equals("1")) {
                    assertThat(BROWSER.text("main :is(.fault, [role=alert])"))
                            .as(address)
                            .isNotEmpty();
                }
                BROWSER.go(address);
            }
        }
    }

    @Test
    void aDoubleClickMakesOneSet() {
        Map.of(
                        "#/new?model=new-york-7",
                        "Generate",
                        page(REAL, "selection"),
                        "Pick",
                        page(REAL, "variants"),
                        "Make the variant",
                        page(NEUTRAL, "nest"),
                        "Nest")
                .forEach((address, label) -> {
                    BROWSER.go(address);
                    if (label.equals("Nest")) {
                        BROWSER.paste("/years", "2");
                    }
                    int before = CLIENT.get(Client.SETS + "?limit=200")
                            .json()
                            .path("items")
                            .size();
                    new Actions(BROWSER.driver())
                            .doubleClick(BROWSER.driver().findElement(By.xpath("//button[. = '" + label + "']")))
                            .perform();
                    BROWSER.settle();
                    assertThat(CLIENT.get(Client.SETS + "?limit=200").json().path("items"))
                            .as(label)
                            .hasSize(before + 1);
                });
    }

    @Test
    void aLateAnswerDisturbsNothingAndWhatDependsOnItWaits() throws IOException {
        BROWSER.driver()
                .executeScript(
                        "const real = fetch; window.fetch = (...all) => real(...all).then(answer => new Promise(give => setTimeout(give, all[1]?.method === 'POST' ? 700 : 0, answer)))");
        BROWSER.go("#/new?model=market-consistent");
        BROWSER.click("Fit the rates to swaptions");
        BROWSER.paste("/swaptions", "\t5y\t10y\n5y\t0.984%\t0.961%\n10y\t0.976%\t0.949%");
        BROWSER.paste("/parameters/correlation", "1\n0.35 1");
        BROWSER.paste("/years", "1");
        BROWSER.click("Fit");
        BROWSER.field("/scenarios").sendKeys("20", Keys.ENTER);
        JsonNode request = shown().path("request");
        assertThat(request.path("scenarios").asInt()).isEqualTo(20);
        assertThat(request.at("/parameters/correlation/0/1").asDouble()).isEqualTo(0.35);
        assertThat(request.at("/parameters/factors/0/volatility").asDouble()).isBetween(0.009, 0.011);

        BROWSER.go("#/import");
        choose("file", "two.csv", "scenario,month,Alpha,Beta\n1,0,1,1\n1,1,1.1,0.9\n");
        BROWSER.find("[aria-label='Name of Alpha']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "first", Keys.ENTER);
        WebElement second = BROWSER.find("[aria-label='Name of Beta']");
        second.sendKeys(Keys.chord(Keys.CONTROL, "a"), "sec");
        BROWSER.settle();
        second.sendKeys("ond", Keys.ENTER);
        assertThat(BROWSER.value("rename")).isEqualTo("Alpha:first,Beta:second");
        BROWSER.field("file").clear();
        choose("file", "other.csv", "scenario,month,Gamma\n1,0,1\n1,1,1.1\n");
        assertThat(BROWSER.value("rename")).isEmpty();
    }

    @Test
    void anOlderWindowSendsOnlyWhatWasChangedInIt() {
        String set = CLIENT.waiting().generate("{'model':'new-york-7'}");
        BROWSER.go(page(set, "funnel"));
        CLIENT.send("PATCH", set, HttpRequest.BodyPublishers.ofString("{\"locked\":true}"))
                .ok();
        BROWSER.click("Name, labels and lock");
        BROWSER.field("/labels").sendKeys("filed", Keys.ENTER);
        BROWSER.find(".badge.label");
        assertThat(CLIENT.get(set).json().path("locked").asBoolean()).isTrue();
    }

    @Test
    void figuresThatNoLongerBelongToTheFormSaySo() {
        BROWSER.go(page(REAL, "projection?product=market-exposure"));
        submit("Run");
        BROWSER.choose("/product", "term-life");
        BROWSER.see("before your last change");
        submit("Run");
        assertThat(BROWSER.text(".figures")).isEmpty();
    }

    @Test
    void onAPhoneNoPageScrollsSidewaysAndEveryFieldHasALabel() {
        Dimension desk = BROWSER.driver().manage().window().getSize();
        BROWSER.driver().manage().window().setSize(new Dimension(390, 800));
        try {
            for (String address : Stream.concat(
                            Stream.of(
                                    "#/",
                                    "#/new?model=economy&preset=real-world",
                                    page(REAL, "funnel"),
                                    page(REAL, "request")),
                            otherForms().stream())
                    .toList()) {
                BROWSER.go(address);
                assertThat(
                                BROWSER.driver()
                                        .executeScript(
                                                "return document.documentElement.scrollWidth <= innerWidth && [...document.querySelectorAll('main :is(input:not([type=hidden]), select, textarea)')].every(each => each.labels.length || each.ariaLabel)"))
                        .as(address)
                        .isEqualTo(true);
            }
        } finally {
            BROWSER.driver().manage().window().setSize(desk);
        }
    }
}
