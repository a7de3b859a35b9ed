package io.scengen.testing;

import io.scengen.format.json.Json;
import io.scengen.model.economy.Economy;
import io.scengen.request.Recipe;
import java.util.stream.IntStream;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests for the model economy. */
public final class Economies {
    /** Two factors in each currency, a negative curve, and no correlation of 0 among the named drivers. */
    private static final String HARD = """
            {'model':'economy','discountCurve':%s,'parameters':{'measure':'%s','tenors':['1y','10y'],
             'currencies':[
              {'currency':'EUR','factors':[{'meanReversion':0.45,'volatility':0.018},{'meanReversion':0.03,'volatility':0.0105}],'factorCorrelation':-0.95,
               'inflation':{'breakEvens':{'1y':0.01,'10y':0.015},'meanReversion':0.2,'volatility':0.006,'indexVolatility':0.01}},
              {'currency':'USD','discountCurve':{'kind':'swap','rates':{'1y':0.03,'5y':0.042,'20y':0.035}},
               'factors':[{'meanReversion':0.02,'volatility':0.006},{'meanReversion':0.6,'volatility':0.01}],'factorCorrelation':-0.5,
               'exchangeRate':{'impliedVolatilities':{'1y':0.1,'5y':0.11}},
               'inflation':{'breakEvens':{'5y':0.025},'meanReversion':0,'volatility':0.003,'indexVolatility':0.015},
               'credit':{'ratings':['A','BB'],'transitions':[[0.92,0.078,0.002],[0.07,0.9,0.03]],'recovery':0.35,
                'spreads':{'A':{'1y':0.007,'10y':0.014},'BB':{'3y':0.028,'10y':0.033}},'meanReversion':0.3,'volatility':0.5}}],
             'indices':[{'name':'property','impliedVolatilities':{'1y':0.1,'10y':0.13}},{'name':'sp500','currency':'USD','volatility':0.19},
              {'name':'tech','currency':'USD','dividendYield':0.01,'jumps':{'intensity':0.3,'mean':-0.1,'volatility':0.12},
               'heston':{'initialVariance':0.02,'longRunVariance':0.04,'meanReversion':0.5,'volatilityOfVariance':0.5,'correlation':-0.6}}],
             'bondFunds':[{'name':'bunds','term':'10y'},{'name':'tips','term':'7y','currency':'USD','indexLinked':true},{'name':'junk','term':'8y','currency':'USD','rating':'BB'}],
             'drivers':['rates','usd_rates','usd_fx','cpi','usd_inflation_factor','usd_credit_factor','property','sp500','tech'],
             'correlation':%s,
             'views':{'indices':{'property':{'expectedReturn':0.02,'basis':'over-cash','volatility':0.11},'sp500':{'expectedReturn':0.07,'volatility':0.16},
                'tech':{'expectedReturn':0.06,'basis':'geometric','volatility':0.22,'keepSkew':true}},
              'currencies':{'EUR':{'yields':[{'tenor':'1y','expected':{'10y':0.01}},{'tenor':'10y','expected':{'5y':0.012,'15y':0.02}}],'inflation':{'18m':0.03,'2y':0.02}},
               'USD':{'yields':[{'tenor':'10y','expected':{'10y':0.04}}],'realYield':{'tenor':'10y','expected':{'10y':0.018}},'spreadLevel':1.5,'exchangeRate':{'drift':-0.005,'volatility':0.08}}}}}}""";

    private Economies() {}

    /** The correlations are products of loadings on one common factor, and so are valid. */
    public static ObjectNode hard(String measure) {
        double[] loadings = {0.4, 0.5, -0.5, 0.3, 0.4, -0.7, 0.5, 0.8, 0.7};
        return Sets.json(
                HARD,
                EuroMarket.CURVE_2016,
                measure,
                IntStream.range(0, loadings.length)
                        .mapToObj(i -> IntStream.range(0, loadings.length)
                                .mapToObj(j -> i == j ? 1 : loadings[i] * loadings[j])
                                .toList())
                        .toList());
    }

    /** A preset on its flat curve, with its parameters stated so that they can be changed. */
    public static ObjectNode example(String measure) {
        ObjectNode request = Sets.json(
                "{'model':'economy','preset':'%s','discountCurve':{'kind':'zero','rates':{'10y':0.025}}}", measure);
        return request.set(
                "parameters",
                Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(
                        Sets.resolve(request).request().parameters())));
    }

    /** Sets the JSON at a pointer below the parameters. Null removes it. */
    public static ObjectNode with(ObjectNode request, String pointer, String json) {
        JsonPointer place = JsonPointer.compile("/parameters" + pointer);
        JsonNode value = Sets.json("{'value':%s}", json).get("value");
        if (request.at(place.head()) instanceof ArrayNode list) {
            list.set(place.last().getMatchingIndex(), value);
        } else {
            request.withObject(place.head()).set(place.last().getMatchingProperty(), value);
        }
        return request;
    }

    public static Economy settled(JsonNode request, int months) {
        return Recipe.of(Json.MAPPER.valueToTree(Sets.resolve(request).request()))
                .orElseThrow()
                .economy(months, 0)
                .orElseThrow();
    }
}
