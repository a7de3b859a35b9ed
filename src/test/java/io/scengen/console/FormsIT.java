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
    private static final String REAL = client.waiting()
            .generate("{'model':'academy-airg','seed':1,'scenarios':100,'years':3,'series':['rates','equity_us']}");
    private static final String NEUTRAL =
            client.waiting().generate("{'model':'economy','seed':1,'scenarios':100,'years':2}");

    private static List<String> models() {
        return client.get("/v1/models")
                .json()
                .path("items")
                .valueStream()
                .map(model -> "#/new?model=" + model.path("name").asString())
                .toList();
    }

    private static List<String> otherForms() {
        client.upload("/v1/datasets", Map.of("treasury.csv", Uploads.text(Uploads.TREASURY)))
                .expect(201);
        String nested = client.waiting().post(REAL + "/nestings", "{'years':2}").succeeded();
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
        return ((List<?>) browser.driver().executeScript(TYPE_EVERYWHERE, text))
                .stream().map(String::valueOf).toList();
    }

    private static void assertStillTyped(List<String> names, String text) {
        assertThat((List<?>) browser.driver()
                        .executeScript(
                                "return arguments[0].filter(name => document.getElementsByName(name)[0]?.value !== arguments[1])",
                                names,
                                text))
                .as("Lost at " + browser.driver().getCurrentUrl())
                .isEmpty();
    }

    @Test
    void nothingTypedIsLostByBackByARedrawOrByAnotherModel() {
        for (String address :
                Stream.concat(models().stream(), otherForms().stream()).toList()) {
            browser.go(address);
            List<String> names = typeEverywhere("3");
            assertThat(names).as(address).isNotEmpty();
            browser.go("#/new?model=equity-slv");
            browser.driver().navigate().back();
            browser.settle();
            browser.driver().executeScript("dispatchEvent(new Event('refresh'))");
            browser.settle();
            assertStillTyped(names, "3");
        }
        browser.go("#/new?model=academy-airg");
        List<String> names = typeEverywhere("4");
        browser.choose("/preset", "2014");
        assertStillTyped(names, "4");
        browser.choose("/model", "equity-slv");
        assertThat(browser.text(".notice")).contains("Kept, but not used", "20y");
    }

    @Test
    void everyRefusalIsInTheWordsOfTheScreen() {
        for (String address :
                Stream.concat(models().stream(), otherForms().stream()).toList()) {
            browser.go(address);
            // The first is refused by the console, and the second mostly by the service.
            for (String text : List.of("-987654", "1")) {
                typeEverywhere(text);
                if (address.startsWith("#/new")) {
                    browser.paste("/series", "no_such_series");
                }
                browser.driver().executeScript("document.querySelector('.card form[novalidate]').requestSubmit()");
                browser.settle();
                assertThat(browser.text("main :is(.fault, .notice, .field small)"))
                        .as(address)
                        .doesNotMatch(OF_PROGRAMS);
                if (!text.equals("1")) {
                    assertThat(browser.text("main :is(.fault, [role=alert])"))
                            .as(address)
                            .isNotEmpty();
                }
                browser.go(address);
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
                    browser.go(address);
                    if (label.equals("Nest")) {
                        browser.paste("/years", "2");
                    }
                    int before = client.get(Client.SETS + "?limit=200")
                            .json()
                            .path("items")
                            .size();
                    new Actions(browser.driver())
                            .doubleClick(browser.driver().findElement(By.xpath("//button[. = '" + label + "']")))
                            .perform();
                    browser.settle();
                    assertThat(client.get(Client.SETS + "?limit=200").json().path("items"))
                            .as(label)
                            .hasSize(before + 1);
                });
    }

    @Test
    void aLateAnswerDisturbsNothingAndWhatDependsOnItWaits() throws IOException {
        browser.driver()
                .executeScript(
                        "const real = fetch; window.fetch = (...all) => real(...all).then(answer => new Promise(give => setTimeout(give, all[1]?.method === 'POST' ? 700 : 0, answer)))");
        browser.go("#/new?model=market-consistent");
        browser.click("Fit the rates to swaptions");
        browser.paste("/swaptions", "\t5y\t10y\n5y\t0.984%\t0.961%\n10y\t0.976%\t0.949%");
        browser.paste("/parameters/correlation", "1\n0.35 1");
        browser.paste("/years", "1");
        browser.click("Fit");
        browser.field("/scenarios").sendKeys("20", Keys.ENTER);
        JsonNode request = shown().path("request");
        assertThat(request.path("scenarios").asInt()).isEqualTo(20);
        assertThat(request.at("/parameters/correlation/0/1").asDouble()).isEqualTo(0.35);
        assertThat(request.at("/parameters/factors/0/volatility").asDouble()).isBetween(0.009, 0.011);

        browser.go("#/import");
        choose("file", "two.csv", "scenario,month,Alpha,Beta\n1,0,1,1\n1,1,1.1,0.9\n");
        browser.find("[aria-label='Name of Alpha']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "first", Keys.ENTER);
        WebElement second = browser.find("[aria-label='Name of Beta']");
        second.sendKeys(Keys.chord(Keys.CONTROL, "a"), "sec");
        browser.settle();
        second.sendKeys("ond", Keys.ENTER);
        assertThat(browser.value("rename")).isEqualTo("Alpha:first,Beta:second");
        browser.field("file").clear();
        choose("file", "other.csv", "scenario,month,Gamma\n1,0,1\n1,1,1.1\n");
        assertThat(browser.value("rename")).isEmpty();
    }

    @Test
    void anOlderWindowSendsOnlyWhatWasChangedInIt() {
        String set = client.waiting().generate("{'model':'new-york-7'}");
        browser.go(page(set, "funnel"));
        client.send("PATCH", set, HttpRequest.BodyPublishers.ofString("{\"locked\":true}"))
                .ok();
        browser.click("Name, labels and lock");
        browser.field("/labels").sendKeys("filed", Keys.ENTER);
        browser.find(".badge.label");
        assertThat(client.get(set).json().path("locked").asBoolean()).isTrue();
    }

    @Test
    void figuresThatNoLongerBelongToTheFormSaySo() {
        browser.go(page(REAL, "projection?product=market-exposure"));
        submit("Run");
        browser.choose("/product", "term-life");
        browser.see("before your last change");
        submit("Run");
        assertThat(browser.text(".figures")).isEmpty();
    }

    @Test
    void onAPhoneNoPageScrollsSidewaysAndEveryFieldHasALabel() {
        Dimension desk = browser.driver().manage().window().getSize();
        browser.driver().manage().window().setSize(new Dimension(390, 800));
        try {
            for (String address : Stream.concat(
                            Stream.of(
                                    "#/",
                                    "#/new?model=economy&preset=real-world",
                                    page(REAL, "funnel"),
                                    page(REAL, "request")),
                            otherForms().stream())
                    .toList()) {
                browser.go(address);
                assertThat(
                                browser.driver()
                                        .executeScript(
                                                "return document.documentElement.scrollWidth <= innerWidth && [...document.querySelectorAll('main :is(input:not([type=hidden]), select, textarea)')].every(each => each.labels.length || each.ariaLabel)"))
                        .as(address)
                        .isEqualTo(true);
            }
        } finally {
            browser.driver().manage().window().setSize(desk);
        }
    }
}
