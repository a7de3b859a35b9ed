openapi: 3.1.0
info:
  description: "Economic scenarios for actuaries. Rates are decimals, and percentiles\
    \ run from 0 to 100. Expect new fields and new values of enumerations. A seed\
    \ beyond 2^53 is echoed as a string."
  title: Scengen
  version: 0.3.0
servers:
- url: /
security:
- bearer: []
- {}
tags:
- name: Sets
- name: Models
- name: Downloads
- name: Statistics
- name: Charts
- name: Calibration
- name: Selection
- name: Evidence
- name: Market consistency
- name: Datasets
paths:
  /v1/datasets:
    get:
      operationId: listDatasets
      parameters:
      - description: "How many items at most. Default: 50"
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      - description: The nextCursor of the page before
        in: query
        name: cursor
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DatasetPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "List the datasets, newest first"
      tags:
      - Datasets
    post:
      operationId: createDataset
      parameters:
      - description: A name for the dataset
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: "How the rates are written. In a table with no named rate, percent\
          \ applies to every column that is not plainly a level"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "Whether 01/02/2024 has the month or the day first, where the\
          \ file leaves doubt"
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          enum:
          - mdy
          - dmy
      - description: "The decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "The one sheet to read, by name or by number from 1. Default:\
          \ every visible sheet that holds a table"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "The row of the headings, counted from 1, or 0 if there is none.\
          \ Default: the first that heads a table"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "How the table is laid out. Default: told from its headings and\
          \ first rows"
        in: query
        name: layout
        required: false
        schema:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
      - description: "New names for series, each as heading:name. A standard name,\
          \ such as rate_1y, brings its kind"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The kinds of series, each as name:kind, with rate, index, return\
          \ or other"
        explode: false
        in: query
        name: kinds
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: Further codes for a missing value
        explode: false
        in: query
        name: missing
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The units of single columns, each as name:percent or name:decimal.\
          \ They may also be given as units"
        explode: false
        in: query
        name: unitsByColumn
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
        description: "Files as parts named file, or one file as the body. The content\
          \ decides the format."
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Upload history as CSV, Parquet or a workbook, in one file or several"
      tags:
      - Datasets
  /v1/datasets/fred:
    post:
      operationId: downloadDataset
      requestBody:
        content:
          application/json:
            example:
              series:
              - treasury
            schema:
              $ref: "#/components/schemas/FredRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Download history from FRED
      tags:
      - Datasets
  /v1/datasets/preview:
    post:
      operationId: previewDataset
      parameters:
      - description: A name for the dataset
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: "How the rates are written. In a table with no named rate, percent\
          \ applies to every column that is not plainly a level"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "Whether 01/02/2024 has the month or the day first, where the\
          \ file leaves doubt"
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          enum:
          - mdy
          - dmy
      - description: "The decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "The one sheet to read, by name or by number from 1. Default:\
          \ every visible sheet that holds a table"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "The row of the headings, counted from 1, or 0 if there is none.\
          \ Default: the first that heads a table"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "How the table is laid out. Default: told from its headings and\
          \ first rows"
        in: query
        name: layout
        required: false
        schema:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
      - description: "New names for series, each as heading:name. A standard name,\
          \ such as rate_1y, brings its kind"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The kinds of series, each as name:kind, with rate, index, return\
          \ or other"
        explode: false
        in: query
        name: kinds
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: Further codes for a missing value
        explode: false
        in: query
        name: missing
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The units of single columns, each as name:percent or name:decimal.\
          \ They may also be given as units"
        explode: false
        in: query
        name: unitsByColumn
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
        description: "Files as parts named file, or one file as the body. The content\
          \ decides the format."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Preview"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Show how history would be read, and store nothing"
      tags:
      - Datasets
  /v1/datasets/{id}:
    delete:
      operationId: deleteDataset
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Delete a dataset that no set needs
      tags:
      - Datasets
    get:
      operationId: getDataset
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Get a dataset's columns
      tags:
      - Datasets
    patch:
      operationId: markDataset
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              locked: true
            schema:
              $ref: "#/components/schemas/Marks"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Change a dataset's name, labels or lock"
      tags:
      - Datasets
  /v1/datasets/{id}/curve:
    get:
      operationId: getCurve
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The day
        in: query
        name: date
        required: true
        schema:
          type: string
          format: date
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HistoryDatedCurve"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The last curve on or before a date, at most 7 days earlier"
      tags:
      - Datasets
  /v1/datasets/{id}/mean-reversion-point:
    get:
      operationId: getMeanReversionPoint
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: Any day of the year that the point is for
        in: query
        name: date
        required: true
        schema:
          type: string
          format: date
      - description: "Default: naic"
        in: query
        name: formula
        required: false
        schema:
          type: string
          enum:
          - naic
          - academy-2008
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeanReversionPoint"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The mean reversion point for a year
      tags:
      - Datasets
  /v1/datasets/{id}/statistics:
    get:
      operationId: getHistoryStatistics
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Columns by heading or series name, or spread. Default: all"
        explode: false
        in: query
        name: columns
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Percentiles, from 0 to 100. Default: 1,5,10,25,50,75,90,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level, period-return or annualized-return. Default: level, or\
          \ period-return if the columns hold returns"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "What the columns hold. Default: levels"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
          - log-returns
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HistoryStatistics"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Moments and percentiles of history
      tags:
      - Datasets
  /v1/datasets/{id}/statistics.csv:
    get:
      operationId: getHistoryStatisticsCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Columns by heading or series name, or spread. Default: all"
        explode: false
        in: query
        name: columns
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Percentiles, from 0 to 100. Default: 1,5,10,25,50,75,90,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level, period-return or annualized-return. Default: level, or\
          \ period-return if the columns hold returns"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "What the columns hold. Default: levels"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
          - log-returns
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The statistics of history as CSV
      tags:
      - Datasets
  /v1/estimations:
    post:
      operationId: estimate
      requestBody:
        content:
          application/json:
            example:
              dataset: a dataset's id
              from: "1994"
              model: academy-2008
            schema:
              $ref: "#/components/schemas/Estimation"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EstimateView"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Estimate a model's parameters from history, by maximum likelihood"
      tags:
      - Datasets
  /v1/market-fits:
    post:
      operationId: fitMarket
      requestBody:
        content:
          application/json:
            example:
              discountCurve:
                kind: swap
                rates:
                  "1y": 0.022
                  "20y": 0.032
              swaptions:
              - expiry: 5y
                tenor: 10y
                volatility: 0.0066
              - expiry: 10y
                tenor: 10y
                volatility: 0.0062
            schema:
              $ref: "#/components/schemas/FitRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SwaptionFitResult"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Fit Hull-White or G2++ to the market's swaptions
      tags:
      - Market consistency
  /v1/models:
    get:
      operationId: listModels
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelList"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "List the models, with their presets, series and parameters"
      tags:
      - Models
  /v1/models/{model}:
    get:
      operationId: getModel
      parameters:
      - in: path
        name: model
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelDescription"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Describe one model
      tags:
      - Models
  /v1/owner:
    get:
      operationId: getOwner
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedIn"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The owner that the key or token stands for
      tags:
      - Sets
  /v1/products:
    get:
      operationId: listProducts
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProductList"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "List the products, with their parameters"
      tags:
      - Selection
  /v1/scenario-sets:
    get:
      operationId: listSets
      parameters:
      - description: Only sets with this status
        in: query
        name: status
        required: false
        schema:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
      - description: "How many items at most. Default: 50"
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      - description: The nextCursor of the page before
        in: query
        name: cursor
        required: false
        schema:
          type: string
      - description: "Words that are all in the name or the labels, in any letter\
          \ case"
        in: query
        name: q
        required: false
        schema:
          type: string
      - description: One whole label
        in: query
        name: label
        required: false
        schema:
          type: string
      - description: The model that made the scenarios
        in: query
        name: model
        required: false
        schema:
          type: string
      - description: "The id of a set, for its selections and variants"
        in: query
        name: parent
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "List the sets, newest first"
      tags:
      - Sets
    post:
      operationId: createSet
      parameters:
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              academy-2008:
                value:
                  model: academy-2008
                  name: "The 2008 report, with US equity"
                  seed: 2008
                  series:
                  - rate_1y
                  - rate_20y
                  - equity_us
              academy-airg:
                value:
                  curve:
                    "10y": 0.0418
                    "1y": 0.0348
                    "20y": 0.0479
                    "2y": 0.0347
                    "30y": 0.0484
                    "3m": 0.0367
                    "3y": 0.0355
                    "5y": 0.0373
                    "6m": 0.0359
                    "7y": 0.0394
                  model: academy-airg
                  name: Year-end 2025
                  parameters:
                    meanReversionPoint: 0.04
                  scenarios: 10000
                  valuationDate: 2025-12-31
                  years: 30
              academy-c3p1:
                value:
                  model: academy-c3p1
                  name: The 2006 recommendation
                  preset: ss8b
                  scenarios: 1000
                  seed: 2006
                  series:
                  - rates
                  - equity_us
                  - equity_small
              cas-soa:
                value:
                  model: cas-soa
                  name: Lower inflation
                  parameters:
                    inflation:
                      mean: 0.025
                      start: 0.027
                  scenarios: 5000
                  seed: 2004
                  years: 10
              economy:
                value:
                  discountCurve:
                    kind: zero
                    rates:
                      "10y": 0.044
                      "1y": 0.038
                      "30y": 0.047
                  model: economy
                  name: A pension fund's own views
                  parameters:
                    bondFunds:
                    - name: gilts
                      term: 15y
                    correlation:
                    - - 1
                      - 0.1
                      - 0.1
                    - - 0.1
                      - 1
                      - 0.5
                    - - 0.1
                      - 0.5
                      - 1
                    currencies:
                    - currency: GBP
                    drivers:
                    - rates
                    - equity
                    - property
                    indices:
                    - name: equity
                    - name: property
                    views:
                      currencies:
                        GBP:
                          yields:
                          - expected:
                              "10y": 0.04
                            tenor: 10y
                      indices:
                        equity:
                          expectedReturn: 0.075
                          volatility: 0.17
                        property:
                          expectedReturn: 0.06
                          volatility: 0.12
                  preset: real-world
                  scenarios: 2000
                  seed: 2027
              equity-lognormal:
                value:
                  antithetic: true
                  model: equity-lognormal
                  name: Risk-neutral at 4%
                  parameters:
                    drift: 0.04
                    volatility: 0.2
                  seed: 1973
                  years: 10
              equity-rsln2:
                value:
                  model: equity-rsln2
                  name: Longer crises
                  parameters:
                    switch2: 0.04
                  seed: 2001
              equity-slv:
                value:
                  model: equity-slv
                  name: "US equity, year by year"
                  seed: 2005
                  step: year
              goes-form:
                value:
                  curve:
                    "10y": 0.0529
                    "1y": 0.0454
                    "20y": 0.0568
                    "2y": 0.0488
                    "30y": 0.0564
                    "3m": 0.042
                    "3y": 0.05
                    "5y": 0.0509
                    "6m": 0.0433
                    "7y": 0.0519
                  model: goes-form
                  name: "In the form of GOES, September 2026"
                  parameters:
                    oneMonthYield: 0.0402
                  seed: 2026
                  valuationDate: 2026-09-30
              market-consistent:
                value:
                  discountCurve:
                    currency: EUR
                    extrapolation:
                      method: smith-wilson
                      ufr: 0.033
                    frequency: 1
                    kind: swap
                    rates:
                      "10y": 0.02927
                      "1y": 0.02176
                      "20y": 0.03233
                      "5y": 0.02569
                    spread: -0.001
                  model: market-consistent
                  name: "Euro, risk-neutral"
                  parameters:
                    correlation:
                    - - 1
                      - 0.2
                      - 0.1
                    - - 0.2
                      - 1
                      - 0.5
                    - - 0.1
                      - 0.5
                      - 1
                    factors:
                    - meanReversion: 0.03
                      volatility: 0.007
                    indices:
                    - impliedVolatilities:
                        "10y": 0.2
                        "1y": 0.18
                      name: equity
                    - name: property
                      volatility: 0.1
                  sampling: sobol
                  scenarios: 2048
                  seed: 2027
                  valuationDate: 2025-12-31
              market-gbm:
                value:
                  model: market-gbm
                  months: 6
                  name: Oil and gas
                  parameters:
                    assets:
                    - forwards:
                      - 70.5
                      - null
                      - 71.2
                      - null
                      - null
                      - 72
                      name: oil
                      spot: 70
                      volatilities:
                      - 0.35
                      - null
                      - null
                      - 0.3
                    - forwards:
                      - null
                      - null
                      - 3.6
                      - null
                      - null
                      - 3.1
                      name: gas
                      spot: 3.2
                      volatilities:
                      - 0.55
                    correlation:
                    - - 1
                      - 0.4
                    - - 0.4
                      - 1
                  seed: 2012
              new-york-7:
                value:
                  curve:
                    "10y": 0.0304
                    "1y": 0.0013
                    "20y": 0.0372
                    "2y": 0.0038
                    "30y": 0.0396
                    "3m": 7.0E-4
                    "3y": 0.0078
                    "5y": 0.0175
                    "6m": 0.001
                    "7y": 0.0245
                  model: new-york-7
                  name: New York 7 at year-end 2013
                  step: year
                  valuationDate: 2013-12-31
              new-york-letter:
                value:
                  curve:
                    "10y": 0.0304
                    "1y": 0.0013
                    "20y": 0.0372
                    "2y": 0.0038
                    "30y": 0.0396
                    "3m": 7.0E-4
                    "3y": 0.0078
                    "5y": 0.0175
                    "6m": 0.001
                    "7y": 0.0245
                  model: new-york-letter
                  name: New York's letter at year-end 2013
                  parameters:
                    floor: proportionate
                  step: year
                  valuationDate: 2013-12-31
              vm20-exclusion:
                value:
                  model: vm20-exclusion
                  name: Exclusion test
                  years: 40
              wilkie:
                value:
                  model: wilkie
                  parameters:
                    start:
                      dividendYield: 0.035
                      inflation: 0.03
                  preset: "1995"
                  scenarios: 10000
                  seed: 1
                  years: 30
            schema:
              $ref: "#/components/schemas/ScenarioRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Generate a set
      tags:
      - Sets
  /v1/scenario-sets/imports:
    post:
      operationId: importSet
      parameters:
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: A name for the set
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: "The series that a lone file without a header holds; otherwise\
          \ the series to keep. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "How the yields are written, where the files leave doubt"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "The distance between the columns of files without a header.\
          \ Default: month"
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "Whether indices hold wealth, or each step's growth factor, return\
          \ or log return, which are compounded into wealth from 1"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - cumulative
          - factors
          - returns
          - log-returns
      - description: "The date of month 0, from which calibration finds its mean reversion\
          \ point"
        in: query
        name: valuationDate
        required: false
        schema:
          type: string
          format: date
      - description: "The decimal mark, where the files leave doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "What the times count, where their heading does not say"
        in: query
        name: timeUnit
        required: false
        schema:
          type: string
          enum:
          - month
          - year
          - step
      - description: "For files that lack month 0: each series' value there, as name:value\
          \ in the file's units; or first, to take the first time as month 0"
        explode: false
        in: query
        name: start
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Whether 01/02/2024 has the month or the day first, where the\
          \ files leave doubt"
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          enum:
          - mdy
          - dmy
      - description: "The one sheet to read, by name or by number from 1. Default:\
          \ every visible sheet that holds a table"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "The row of the headings, counted from 1, or 0 if there is none.\
          \ Default: the first that heads a table"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "How the table is laid out. Default: told from its headings and\
          \ first rows"
        in: query
        name: layout
        required: false
        schema:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
      - description: "New names for series, each as heading:name. A standard name,\
          \ such as rate_1y, brings its kind"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The kinds of series, each as name:kind, with rate, index, return\
          \ or other"
        explode: false
        in: query
        name: kinds
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: Further codes for a missing value
        explode: false
        in: query
        name: missing
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The units of single columns, each as name:percent or name:decimal.\
          \ They may also be given as units"
        explode: false
        in: query
        name: unitsByColumn
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "What series mean, each as name:role. A term, basis, rating,\
          \ currency or fund may follow, as in ZC10:bond-price/10y. Default: what\
          \ the files say, or their names suggest"
        explode: false
        in: query
        name: roles
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Default: what the files say; else risk-neutral if there is a\
          \ deflator"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - real-world
          - risk-neutral
          - deterministic
          - mixed
          - unknown
      - description: "The set's currency, as an ISO code such as EUR"
        in: query
        name: currency
        required: false
        schema:
          type: string
      - description: Up to 20 labels for the set. They are no part of its request
        explode: false
        in: query
        name: labels
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
        description: "Files as parts named file, or one file as the body. The content\
          \ decides the format."
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Import scenarios from CSV, Parquet, xlsx or the workbook's files"
      tags:
      - Sets
  /v1/scenario-sets/imports/preview:
    post:
      operationId: previewImport
      parameters:
      - description: A name for the set
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: "The series that a lone file without a header holds; otherwise\
          \ the series to keep. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "How the yields are written, where the files leave doubt"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "The distance between the columns of files without a header.\
          \ Default: month"
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "Whether indices hold wealth, or each step's growth factor, return\
          \ or log return, which are compounded into wealth from 1"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - cumulative
          - factors
          - returns
          - log-returns
      - description: "The date of month 0, from which calibration finds its mean reversion\
          \ point"
        in: query
        name: valuationDate
        required: false
        schema:
          type: string
          format: date
      - description: "The decimal mark, where the files leave doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "What the times count, where their heading does not say"
        in: query
        name: timeUnit
        required: false
        schema:
          type: string
          enum:
          - month
          - year
          - step
      - description: "For files that lack month 0: each series' value there, as name:value\
          \ in the file's units; or first, to take the first time as month 0"
        explode: false
        in: query
        name: start
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Whether 01/02/2024 has the month or the day first, where the\
          \ files leave doubt"
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          enum:
          - mdy
          - dmy
      - description: "The one sheet to read, by name or by number from 1. Default:\
          \ every visible sheet that holds a table"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "The row of the headings, counted from 1, or 0 if there is none.\
          \ Default: the first that heads a table"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "How the table is laid out. Default: told from its headings and\
          \ first rows"
        in: query
        name: layout
        required: false
        schema:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
      - description: "New names for series, each as heading:name. A standard name,\
          \ such as rate_1y, brings its kind"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The kinds of series, each as name:kind, with rate, index, return\
          \ or other"
        explode: false
        in: query
        name: kinds
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: Further codes for a missing value
        explode: false
        in: query
        name: missing
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The units of single columns, each as name:percent or name:decimal.\
          \ They may also be given as units"
        explode: false
        in: query
        name: unitsByColumn
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "What series mean, each as name:role. A term, basis, rating,\
          \ currency or fund may follow, as in ZC10:bond-price/10y. Default: what\
          \ the files say, or their names suggest"
        explode: false
        in: query
        name: roles
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Default: what the files say; else risk-neutral if there is a\
          \ deflator"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - real-world
          - risk-neutral
          - deterministic
          - mixed
          - unknown
      - description: "The set's currency, as an ISO code such as EUR"
        in: query
        name: currency
        required: false
        schema:
          type: string
      - description: Up to 20 labels for the set. They are no part of its request
        explode: false
        in: query
        name: labels
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
        description: "Files as parts named file, or one file as the body. The content\
          \ decides the format."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Preview"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Show how scenario files would be read, and store nothing"
      tags:
      - Sets
  /v1/scenario-sets/preview:
    post:
      operationId: previewSet
      requestBody:
        content:
          application/json:
            examples:
              academy-2008:
                value:
                  model: academy-2008
                  name: "The 2008 report, with US equity"
                  seed: 2008
                  series:
                  - rate_1y
                  - rate_20y
                  - equity_us
              academy-airg:
                value:
                  curve:
                    "10y": 0.0418
                    "1y": 0.0348
                    "20y": 0.0479
                    "2y": 0.0347
                    "30y": 0.0484
                    "3m": 0.0367
                    "3y": 0.0355
                    "5y": 0.0373
                    "6m": 0.0359
                    "7y": 0.0394
                  model: academy-airg
                  name: Year-end 2025
                  parameters:
                    meanReversionPoint: 0.04
                  scenarios: 10000
                  valuationDate: 2025-12-31
                  years: 30
              academy-c3p1:
                value:
                  model: academy-c3p1
                  name: The 2006 recommendation
                  preset: ss8b
                  scenarios: 1000
                  seed: 2006
                  series:
                  - rates
                  - equity_us
                  - equity_small
              cas-soa:
                value:
                  model: cas-soa
                  name: Lower inflation
                  parameters:
                    inflation:
                      mean: 0.025
                      start: 0.027
                  scenarios: 5000
                  seed: 2004
                  years: 10
              economy:
                value:
                  discountCurve:
                    kind: zero
                    rates:
                      "10y": 0.044
                      "1y": 0.038
                      "30y": 0.047
                  model: economy
                  name: A pension fund's own views
                  parameters:
                    bondFunds:
                    - name: gilts
                      term: 15y
                    correlation:
                    - - 1
                      - 0.1
                      - 0.1
                    - - 0.1
                      - 1
                      - 0.5
                    - - 0.1
                      - 0.5
                      - 1
                    currencies:
                    - currency: GBP
                    drivers:
                    - rates
                    - equity
                    - property
                    indices:
                    - name: equity
                    - name: property
                    views:
                      currencies:
                        GBP:
                          yields:
                          - expected:
                              "10y": 0.04
                            tenor: 10y
                      indices:
                        equity:
                          expectedReturn: 0.075
                          volatility: 0.17
                        property:
                          expectedReturn: 0.06
                          volatility: 0.12
                  preset: real-world
                  scenarios: 2000
                  seed: 2027
              equity-lognormal:
                value:
                  antithetic: true
                  model: equity-lognormal
                  name: Risk-neutral at 4%
                  parameters:
                    drift: 0.04
                    volatility: 0.2
                  seed: 1973
                  years: 10
              equity-rsln2:
                value:
                  model: equity-rsln2
                  name: Longer crises
                  parameters:
                    switch2: 0.04
                  seed: 2001
              equity-slv:
                value:
                  model: equity-slv
                  name: "US equity, year by year"
                  seed: 2005
                  step: year
              goes-form:
                value:
                  curve:
                    "10y": 0.0529
                    "1y": 0.0454
                    "20y": 0.0568
                    "2y": 0.0488
                    "30y": 0.0564
                    "3m": 0.042
                    "3y": 0.05
                    "5y": 0.0509
                    "6m": 0.0433
                    "7y": 0.0519
                  model: goes-form
                  name: "In the form of GOES, September 2026"
                  parameters:
                    oneMonthYield: 0.0402
                  seed: 2026
                  valuationDate: 2026-09-30
              market-consistent:
                value:
                  discountCurve:
                    currency: EUR
                    extrapolation:
                      method: smith-wilson
                      ufr: 0.033
                    frequency: 1
                    kind: swap
                    rates:
                      "10y": 0.02927
                      "1y": 0.02176
                      "20y": 0.03233
                      "5y": 0.02569
                    spread: -0.001
                  model: market-consistent
                  name: "Euro, risk-neutral"
                  parameters:
                    correlation:
                    - - 1
                      - 0.2
                      - 0.1
                    - - 0.2
                      - 1
                      - 0.5
                    - - 0.1
                      - 0.5
                      - 1
                    factors:
                    - meanReversion: 0.03
                      volatility: 0.007
                    indices:
                    - impliedVolatilities:
                        "10y": 0.2
                        "1y": 0.18
                      name: equity
                    - name: property
                      volatility: 0.1
                  sampling: sobol
                  scenarios: 2048
                  seed: 2027
                  valuationDate: 2025-12-31
              market-gbm:
                value:
                  model: market-gbm
                  months: 6
                  name: Oil and gas
                  parameters:
                    assets:
                    - forwards:
                      - 70.5
                      - null
                      - 71.2
                      - null
                      - null
                      - 72
                      name: oil
                      spot: 70
                      volatilities:
                      - 0.35
                      - null
                      - null
                      - 0.3
                    - forwards:
                      - null
                      - null
                      - 3.6
                      - null
                      - null
                      - 3.1
                      name: gas
                      spot: 3.2
                      volatilities:
                      - 0.55
                    correlation:
                    - - 1
                      - 0.4
                    - - 0.4
                      - 1
                  seed: 2012
              new-york-7:
                value:
                  curve:
                    "10y": 0.0304
                    "1y": 0.0013
                    "20y": 0.0372
                    "2y": 0.0038
                    "30y": 0.0396
                    "3m": 7.0E-4
                    "3y": 0.0078
                    "5y": 0.0175
                    "6m": 0.001
                    "7y": 0.0245
                  model: new-york-7
                  name: New York 7 at year-end 2013
                  step: year
                  valuationDate: 2013-12-31
              new-york-letter:
                value:
                  curve:
                    "10y": 0.0304
                    "1y": 0.0013
                    "20y": 0.0372
                    "2y": 0.0038
                    "30y": 0.0396
                    "3m": 7.0E-4
                    "3y": 0.0078
                    "5y": 0.0175
                    "6m": 0.001
                    "7y": 0.0245
                  model: new-york-letter
                  name: New York's letter at year-end 2013
                  parameters:
                    floor: proportionate
                  step: year
                  valuationDate: 2013-12-31
              vm20-exclusion:
                value:
                  model: vm20-exclusion
                  name: Exclusion test
                  years: 40
              wilkie:
                value:
                  model: wilkie
                  parameters:
                    start:
                      dividendYield: 0.035
                      inflation: 0.03
                  preset: "1995"
                  scenarios: 10000
                  seed: 1
                  years: 30
            schema:
              $ref: "#/components/schemas/ScenarioRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GenerationRequestPreview"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Check a request, and make nothing"
      tags:
      - Sets
  /v1/scenario-sets/{id}:
    delete:
      operationId: deleteSet
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Delete a set and its files; its selections stay whole
      tags:
      - Sets
    get:
      operationId: getSet
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "wait=N answers as soon as the set has ended, or after N seconds,\
          \ at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Get a set, with its status and progress"
      tags:
      - Sets
    patch:
      operationId: markSet
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              labels:
              - 2025Q4
              locked: true
            schema:
              $ref: "#/components/schemas/Marks"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Change a set's name, labels or lock"
      tags:
      - Sets
  /v1/scenario-sets/{id}/airg.zip:
    get:
      operationId: downloadAirg
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The series, in the order wanted; rates and funds name those\
          \ groups. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Scenario numbers and ranges, as 1-100,250. Default: all"
        explode: false
        in: query
        name: numbers
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: A step at least as coarse as the stored one
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "Decimals from 0 to 17, or full. Default: 5, as in the workbook"
        in: query
        name: decimals
        required: false
        schema:
          type: string
      - description: Accepts that the workbook's files carry no weights; weights.csv
          has them
        in: query
        name: unequalWeights
        required: false
        schema:
          type: boolean
      - description: "false gives an archive three times as large, sooner. Default:\
          \ true"
        in: query
        name: compress
        required: false
        schema:
          type: boolean
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Download as the files of the Academy's workbook
      tags:
      - Downloads
  /v1/scenario-sets/{id}/calibration:
    get:
      operationId: getCalibration
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Default: the rate criteria if the set has the 1-year and 20-year,\
          \ else the equity criteria"
        in: query
        name: criteria
        required: false
        schema:
          type: string
          enum:
          - academy-rates-2008
          - academy-equity-2005
          - academy-dispersion
          - naic-goes
      - description: "For the equity criteria: the index. Default: equity_us, else\
          \ the first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "For the rate criteria: the id of a set to measure against. Default:\
          \ one made for the purpose"
        in: query
        name: benchmark
        required: false
        schema:
          type: string
      - description: "The benchmark's mean reversion point. Default: by the set's\
          \ valuation date"
        in: query
        name: meanReversionPoint
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.49
      - description: "The formula that gives the point from the date. Default: academy-2008\
          \ for that model's sets, else naic"
        in: query
        name: formula
        required: false
        schema:
          type: string
          enum:
          - naic
          - academy-2008
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calibration"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Test the set against built-in criteria
      tags:
      - Calibration
    post:
      operationId: testCriteria
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a table: the one sheet to read, by name or by number from\
          \ 1. Default: every visible sheet that holds one"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "For a table: the row of the headings, counted from 1, or 0 if\
          \ there is none"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: the decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      requestBody:
        content:
          application/json:
            example:
              tests:
              - min: 0.06
                month: 120
                percentile: 95
                series: rate_20y
            schema:
              $ref: "#/components/schemas/OwnCriteria"
        description: "JSON, or the same as a table: a CSV, Excel or Parquet file as\
          \ the body or as a part named file."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calibration"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Test the set against criteria of your own, as JSON or as a table"
      tags:
      - Calibration
  /v1/scenario-sets/{id}/calibration.csv:
    get:
      operationId: getCalibrationCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Default: the rate criteria if the set has the 1-year and 20-year,\
          \ else the equity criteria"
        in: query
        name: criteria
        required: false
        schema:
          type: string
          enum:
          - academy-rates-2008
          - academy-equity-2005
          - academy-dispersion
          - naic-goes
      - description: "For the equity criteria: the index. Default: equity_us, else\
          \ the first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "For the rate criteria: the id of a set to measure against. Default:\
          \ one made for the purpose"
        in: query
        name: benchmark
        required: false
        schema:
          type: string
      - description: "The benchmark's mean reversion point. Default: by the set's\
          \ valuation date"
        in: query
        name: meanReversionPoint
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.49
      - description: "The formula that gives the point from the date. Default: academy-2008\
          \ for that model's sets, else naic"
        in: query
        name: formula
        required: false
        schema:
          type: string
          enum:
          - naic
          - academy-2008
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The Academy's tests as CSV
      tags:
      - Calibration
    post:
      operationId: testCriteriaCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a table: the one sheet to read, by name or by number from\
          \ 1. Default: every visible sheet that holds one"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "For a table: the row of the headings, counted from 1, or 0 if\
          \ there is none"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: the decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      requestBody:
        content:
          application/json:
            example:
              tests:
              - min: 0.06
                month: 120
                percentile: 95
                series: rate_20y
            schema:
              $ref: "#/components/schemas/OwnCriteria"
        description: "JSON, or the same as a table: a CSV, Excel or Parquet file as\
          \ the body or as a part named file."
        required: true
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Your own tests as CSV
      tags:
      - Calibration
  /v1/scenario-sets/{id}/cancel:
    post:
      operationId: cancelSet
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Stop a set that is queued or running
      tags:
      - Sets
  /v1/scenario-sets/{id}/comparison:
    get:
      operationId: getComparison
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The id of the other set
        in: query
        name: with
        required: true
        schema:
          type: string
      - description: "Series that both have. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Months that both have. Default: 0, years 1, 5, 10, 20 and 30,\
          \ and the last"
        explode: false
        in: query
        name: months
        required: false
        schema:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
        style: form
      - description: "Percentiles, from 0 to 100. Default: 1,5,50,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ComparisonsComparison"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "What differs from another set, in the requests and in the figures"
      tags:
      - Evidence
  /v1/scenario-sets/{id}/comparison.csv:
    get:
      operationId: getComparisonCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The id of the other set
        in: query
        name: with
        required: true
        schema:
          type: string
      - description: "Series that both have. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Months that both have. Default: 0, years 1, 5, 10, 20 and 30,\
          \ and the last"
        explode: false
        in: query
        name: months
        required: false
        schema:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
        style: form
      - description: "Percentiles, from 0 to 100. Default: 1,5,50,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The comparison's figures as CSV
      tags:
      - Evidence
  /v1/scenario-sets/{id}/correlations:
    get:
      operationId: getCorrelations
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Series of the set, or spread. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Correlations"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Correlations between series at one month
      tags:
      - Statistics
  /v1/scenario-sets/{id}/correlations.csv:
    get:
      operationId: getCorrelationsCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Series of the set, or spread. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The correlations as CSV
      tags:
      - Statistics
  /v1/scenario-sets/{id}/derivations:
    post:
      operationId: derive
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              add:
              - bondFund:
                  term: 10y
                name: govt
            schema:
              $ref: "#/components/schemas/DerivationsNamedDerivation"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Add bond funds, portfolios, cash flows and ratios, as a new set"
      tags:
      - Sets
  /v1/scenario-sets/{id}/download-pass:
    post:
      operationId: issueDownloadPass
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The id of a set that the report and the evidence pack may be
          compared with
        in: query
        name: compare
        required: false
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "For browsers: set a cookie with which this set's downloads need no\
        \ header for a minute"
      tags:
      - Downloads
  /v1/scenario-sets/{id}/evidence.zip:
    get:
      operationId: getEvidence
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The id of a set to compare with
        in: query
        name: compare
        required: false
        schema:
          type: string
      - description: "The series to draw and tabulate. Default: the 1-year, the 20-year\
          \ and the main indices"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The criteria to test. Default: all that apply"
        explode: false
        in: query
        name: criteria
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - academy-rates-2008
            - academy-equity-2005
            - academy-dispersion
            - naic-goes
        style: form
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The report, the request, the tables and their SHA-256 sums"
      tags:
      - Evidence
  /v1/scenario-sets/{id}/fingerprint:
    get:
      operationId: getFingerprint
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fingerprint"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A hash of the set's numbers, weights and values"
      tags:
      - Evidence
  /v1/scenario-sets/{id}/fit:
    get:
      operationId: getFit
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      - description: "Into how many equal runs of scenarios the set is also cut. Default:\
          \ none"
        in: query
        name: subsets
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fit"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Kolmogorov-Smirnov and chi-square tests against history
      tags:
      - Statistics
  /v1/scenario-sets/{id}/fit.csv:
    get:
      operationId: getFitCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      - description: "Into how many equal runs of scenarios the set is also cut. Default:\
          \ none"
        in: query
        name: subsets
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The tests of fit as CSV
      tags:
      - Statistics
  /v1/scenario-sets/{id}/fit.svg:
    get:
      operationId: getFitSvg
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      - description: "Into how many equal runs of scenarios the set is also cut. Default:\
          \ none"
        in: query
        name: subsets
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      - description: A title of your own
        in: query
        name: title
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The set's and history's distribution functions, with D marked"
      tags:
      - Charts
  /v1/scenario-sets/{id}/funnel:
    get:
      operationId: getFunnel
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "Percentiles, from 0 to 100. Default: 1,25,50,75,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Funnel"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The funnel of doubt: the mean and percentiles at every month"
      tags:
      - Statistics
  /v1/scenario-sets/{id}/funnel.csv:
    get:
      operationId: getFunnelCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "Percentiles, from 0 to 100. Default: 1,25,50,75,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The funnel as CSV
      tags:
      - Statistics
  /v1/scenario-sets/{id}/funnel.svg:
    get:
      operationId: getFunnelSvg
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "Percentiles, from 0 to 100. Default: 1,25,50,75,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "How many of the first scenarios to draw. Default: none"
        in: query
        name: paths
        required: false
        schema:
          type: integer
          format: int32
          maximum: 200
          minimum: 0
      - description: The id of a second set to draw over it
        in: query
        name: compare
        required: false
        schema:
          type: string
      - description: "Default: log for the level of an index that spans more than\
          \ a factor of 5, else linear"
        in: query
        name: scale
        required: false
        schema:
          type: string
          enum:
          - linear
          - log
      - description: A title of your own
        in: query
        name: title
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The funnel of doubt as a chart
      tags:
      - Charts
  /v1/scenario-sets/{id}/histogram:
    get:
      operationId: getHistogram
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Histogram"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The distribution at one month, with history beside it"
      tags:
      - Statistics
  /v1/scenario-sets/{id}/histogram.csv:
    get:
      operationId: getHistogramCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The histogram as CSV
      tags:
      - Statistics
  /v1/scenario-sets/{id}/histogram.svg:
    get:
      operationId: getHistogramSvg
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A series of the set, or spread. Default: rate_20y, else the\
          \ first"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "A stored month. Default: 12, or the last if the set is shorter"
        in: query
        name: month
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "The width of a bin. Default: a round one that gives up to 40"
        in: query
        name: width
        required: false
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: The id of a dataset to compare with
        in: query
        name: dataset
        required: false
        schema:
          type: string
      - description: "Its column. Default: the one of the same series, or its only\
          \ one"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "The first year, month or day of history, as 1953, 1953-04 or\
          \ 1953-04-30"
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: "The last year, month or day of history"
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Whether the column holds levels (the default), of which returns\
          \ are taken where the measure is one, or returns"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - levels
          - returns
      - description: A title of your own
        in: query
        name: title
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The histogram as a chart, with history beside it"
      tags:
      - Charts
  /v1/scenario-sets/{id}/market-consistency:
    get:
      operationId: getConsistency
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Consistency"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Test that the set's discounted means are today's prices
      tags:
      - Market consistency
    post:
      operationId: testConsistency
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      requestBody:
        content:
          application/json:
            example:
              swaptions:
              - expiry: 5y
                tenor: 10y
                volatility: 0.0066
            schema:
              $ref: "#/components/schemas/ConsistencyOptions"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Consistency"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The same tests, with your quotes, curve and names of series"
      tags:
      - Market consistency
  /v1/scenario-sets/{id}/market-consistency.csv:
    get:
      operationId: getConsistencyCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Those tests as CSV
      tags:
      - Market consistency
    post:
      operationId: testConsistencyCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      requestBody:
        content:
          application/json:
            example:
              swaptions:
              - expiry: 5y
                tenor: 10y
                volatility: 0.0066
            schema:
              $ref: "#/components/schemas/ConsistencyOptions"
        required: true
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The tests with your quotes, as CSV"
      tags:
      - Market consistency
  /v1/scenario-sets/{id}/market-consistency.svg:
    get:
      operationId: getConsistencyChart
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "deflator (the default), an index, or the series of a bond's\
          \ tenor"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A chart of one martingale test, with its band"
      tags:
      - Market consistency
    post:
      operationId: testConsistencyChart
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "deflator (the default), an index, or the series of a bond's\
          \ tenor"
        in: query
        name: series
        required: false
        schema:
          type: string
      - description: "For a nested set: tests only the node of this outer scenario"
        in: query
        name: outerScenario
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: "With outerScenario: the node's month, where there are several"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      requestBody:
        content:
          application/json:
            example: {}
            schema:
              $ref: "#/components/schemas/ConsistencyOptions"
        required: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A chart of one martingale test, with your curve and names of series"
      tags:
      - Market consistency
  /v1/scenario-sets/{id}/nestings:
    post:
      operationId: nest
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              inner: 2
              nodeMonths:
              - 12
              years: 10
            schema:
              $ref: "#/components/schemas/NestingRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Nest risk-neutral scenarios inside those of this set, as a new set"
      tags:
      - Nested sets
  /v1/scenario-sets/{id}/node-values:
    post:
      operationId: valueNodes
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a table: the one sheet to read, by name or by number from\
          \ 1. Default: every visible sheet that holds one"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "For a table: the row of the headings, counted from 1, or 0 if\
          \ there is none"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: the decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "For a table: the heading of the losses. Default: loss"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "For a table: as in the body"
        in: query
        name: method
        required: false
        schema:
          type: string
          enum:
          - average
          - proxy
      - description: "For a table: as in the body"
        in: query
        name: level
        required: false
        schema:
          type: number
          format: double
          maximum: 99.9
          minimum: 70
      - description: "For a table: as in the body"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: as in the body"
        explode: false
        in: query
        name: variables
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "For tables: the id of the set that checks the proxy. Its results\
          \ are the last file, and this set's the others"
        in: query
        name: check
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              level: 99.5
              method: average
              results:
                "1": 1.2
                "2": 0
            schema:
              $ref: "#/components/schemas/NodeValuationsNodeResults"
        description: "JSON, or the same as a table: a CSV, Excel or Parquet file as\
          \ the body or as a part named file."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NodeValuationsNodeValues"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The value at risk and the CTE of the values at the nodes, from each\
        \ scenario's loss"
      tags:
      - Nested sets
  /v1/scenario-sets/{id}/node-values.csv:
    post:
      operationId: valueNodesCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a table: the one sheet to read, by name or by number from\
          \ 1. Default: every visible sheet that holds one"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "For a table: the row of the headings, counted from 1, or 0 if\
          \ there is none"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: the decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "For a table: the heading of the losses. Default: loss"
        in: query
        name: column
        required: false
        schema:
          type: string
      - description: "For a table: as in the body"
        in: query
        name: method
        required: false
        schema:
          type: string
          enum:
          - average
          - proxy
      - description: "For a table: as in the body"
        in: query
        name: level
        required: false
        schema:
          type: number
          format: double
          maximum: 99.9
          minimum: 70
      - description: "For a table: as in the body"
        in: query
        name: nodeMonth
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: as in the body"
        explode: false
        in: query
        name: variables
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "For tables: the id of the set that checks the proxy. Its results\
          \ are the last file, and this set's the others"
        in: query
        name: check
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              method: average
              results:
                "1": 1.2
                "2": 0
            schema:
              $ref: "#/components/schemas/NodeValuationsNodeResults"
        description: "JSON, or the same as a table: a CSV, Excel or Parquet file as\
          \ the body or as a part named file."
        required: true
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Each node's value, as CSV"
      tags:
      - Nested sets
  /v1/scenario-sets/{id}/nodes:
    get:
      operationId: getNodes
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NodeList"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The node and the inner number of each scenario of a nested set
      tags:
      - Nested sets
  /v1/scenario-sets/{id}/nodes.csv:
    get:
      operationId: getNodesCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The nodes as CSV
      tags:
      - Nested sets
  /v1/scenario-sets/{id}/picks:
    get:
      operationId: getPicks
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PickList"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A selection's scenarios and weights, and how it compares with its\
        \ parent"
      tags:
      - Selection
  /v1/scenario-sets/{id}/picks.csv:
    get:
      operationId: getPicksCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The picks as CSV
      tags:
      - Selection
  /v1/scenario-sets/{id}/projections:
    post:
      operationId: project
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              european-calls:
                value:
                  product: european-calls
              loss-reserve:
                value:
                  product: loss-reserve
              market-exposure:
                value:
                  product: market-exposure
              proxy:
                value:
                  product: proxy
              rate-guarantee:
                value:
                  product: rate-guarantee
              supplied:
                value:
                  product: supplied
              term-life:
                value:
                  product: term-life
              variable-annuity:
                value:
                  product: variable-annuity
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Projection"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Run a cash-flow test, and give the CTE of its loss"
      tags:
      - Selection
  /v1/scenario-sets/{id}/projections.csv:
    post:
      operationId: projectCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Which table. Default: values with perScenario; else cte with\
          \ compareWithParent, or if there are no years; else years"
        in: query
        name: table
        required: false
        schema:
          type: string
          enum:
          - years
          - cte
          - values
      requestBody:
        content:
          application/json:
            examples:
              european-calls:
                value:
                  product: european-calls
              loss-reserve:
                value:
                  product: loss-reserve
              market-exposure:
                value:
                  product: market-exposure
              proxy:
                value:
                  product: proxy
              rate-guarantee:
                value:
                  product: rate-guarantee
              supplied:
                value:
                  product: supplied
              term-life:
                value:
                  product: term-life
              variable-annuity:
                value:
                  product: variable-annuity
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
        required: true
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "One table of a projection as CSV: its years, its CTEs or each scenario's\
        \ loss"
      tags:
      - Selection
  /v1/scenario-sets/{id}/projections.svg:
    post:
      operationId: projectSvg
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The loss's distribution function (the default), or the funnel\
          \ of the yearly balance"
        in: query
        name: chart
        required: false
        schema:
          type: string
          enum:
          - loss
          - balance
      - description: "For the loss: whether to draw only its worst fifth"
        in: query
        name: tail
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              european-calls:
                value:
                  product: european-calls
              loss-reserve:
                value:
                  product: loss-reserve
              market-exposure:
                value:
                  product: market-exposure
              proxy:
                value:
                  product: proxy
              rate-guarantee:
                value:
                  product: rate-guarantee
              supplied:
                value:
                  product: supplied
              term-life:
                value:
                  product: term-life
              variable-annuity:
                value:
                  product: variable-annuity
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
        required: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A projection as a chart, a selection's beside its parent's"
      tags:
      - Selection
  /v1/scenario-sets/{id}/report.html:
    get:
      operationId: getReport
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: The id of a set to compare with
        in: query
        name: compare
        required: false
        schema:
          type: string
      - description: "The series to draw and tabulate. Default: the 1-year, the 20-year\
          \ and the main indices"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "The criteria to test. Default: all that apply"
        explode: false
        in: query
        name: criteria
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - academy-rates-2008
            - academy-equity-2005
            - academy-dispersion
            - naic-goes
        style: form
      responses:
        "200":
          content:
            text/html:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "A report to print, as one page"
      tags:
      - Evidence
  /v1/scenario-sets/{id}/scenarios.csv:
    get:
      operationId: downloadCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The series, in the order wanted; rates and funds name those\
          \ groups. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Scenario numbers and ranges, as 1-100,250. Default: all"
        explode: false
        in: query
        name: numbers
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: A step at least as coarse as the stored one
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "Decimals from 0 to 17, or full to read back the same doubles.\
          \ Default: 8"
        in: query
        name: decimals
        required: false
        schema:
          type: string
      - description: "long (the default), tidy, scenario-rows, scenario-columns or\
          \ series-rows"
        in: query
        name: layout
        required: false
        schema:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
      - description: "With comma, semicolons part the cells. Default: point"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "What is written for an index that starts at 1. Default: cumulative"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - cumulative
          - factors
          - returns
          - log-returns
      - description: "How rates and returns are written. Default: decimal"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "Whether to number the scenarios 1, 2, 3 and so on"
        in: query
        name: renumber
        required: false
        schema:
          type: boolean
      - description: "Other headings for some series, as rate_1y:UST1,rate_20y:UST20"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "original gives an imported set, or its selection, the upload's\
          \ columns, headings, units and kind of values. Default: standard"
        in: query
        name: headings
        required: false
        schema:
          type: string
          enum:
          - standard
          - original
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Download as CSV, by default with a row for each scenario and month"
      tags:
      - Downloads
  /v1/scenario-sets/{id}/scenarios.parquet:
    get:
      operationId: downloadParquet
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The series, in the order wanted; rates and funds name those\
          \ groups. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Scenario numbers and ranges, as 1-100,250. Default: all"
        explode: false
        in: query
        name: numbers
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: A step at least as coarse as the stored one
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "One range of bytes, as bytes=0-1023"
        in: header
        name: Range
        schema:
          type: string
      - description: "An ETag. If it is not the file's, the whole file is sent"
        in: header
        name: If-Range
        schema:
          type: string
      - description: "An ETag. If it is not the file's, the answer is 412"
        in: header
        name: If-Match
        schema:
          type: string
      - description: "An ETag. If it is the file's, the answer is 304"
        in: header
        name: If-None-Match
        schema:
          type: string
      responses:
        "200":
          content:
            application/vnd.apache.parquet:
              schema:
                type: string
                format: binary
          description: OK
        "206":
          content:
            application/vnd.apache.parquet:
              schema:
                type: string
                format: binary
          description: Partial Content
        "304":
          description: Not Modified
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Download as one Parquet file; unfiltered, it supports Range and ETag"
      tags:
      - Downloads
  /v1/scenario-sets/{id}/scenarios.xlsx:
    get:
      operationId: downloadXlsx
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The series, in the order wanted; rates and funds name those\
          \ groups. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Scenario numbers and ranges, as 1-100,250. Default: all"
        explode: false
        in: query
        name: numbers
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: A step at least as coarse as the stored one
        in: query
        name: step
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
      - description: "What is written for an index that starts at 1. Default: cumulative"
        in: query
        name: values
        required: false
        schema:
          type: string
          enum:
          - cumulative
          - factors
          - returns
          - log-returns
      - description: "How rates and returns are written. Default: decimal"
        in: query
        name: units
        required: false
        schema:
          type: string
          enum:
          - percent
          - decimal
      - description: "Whether to number the scenarios 1, 2, 3 and so on"
        in: query
        name: renumber
        required: false
        schema:
          type: boolean
      - description: "Other headings for some series, as rate_1y:UST1,rate_20y:UST20"
        explode: false
        in: query
        name: rename
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      responses:
        "200":
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Download as an Excel workbook, with a sheet for each series"
      tags:
      - Downloads
  /v1/scenario-sets/{id}/selections:
    post:
      operationId: select
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              method: tail
              size: 50
            schema:
              $ref: "#/components/schemas/SelectionRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Pick representative scenarios, as a new weighted set"
      tags:
      - Selection
  /v1/scenario-sets/{id}/statistics:
    get:
      operationId: getStatistics
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Series of the set, or spread. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Stored months. Default: years 1, 5, 10, 20 and 30, and the last"
        explode: false
        in: query
        name: months
        required: false
        schema:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
        style: form
      - description: "Percentiles, from 0 to 100. Default: 1,5,10,25,50,75,90,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: Whether each row pools months 1 to its month
        in: query
        name: pooled
        required: false
        schema:
          type: boolean
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statistics"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: Moments and percentiles by series and month
      tags:
      - Statistics
  /v1/scenario-sets/{id}/statistics.csv:
    get:
      operationId: getStatisticsCsv
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Series of the set, or spread. Default: all"
        explode: false
        in: query
        name: series
        required: false
        schema:
          type: array
          items:
            type: string
        style: form
      - description: "Stored months. Default: years 1, 5, 10, 20 and 30, and the last"
        explode: false
        in: query
        name: months
        required: false
        schema:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
        style: form
      - description: "Percentiles, from 0 to 100. Default: 1,5,10,25,50,75,90,95,99"
        explode: false
        in: query
        name: percentiles
        required: false
        schema:
          type: array
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        style: form
      - description: "level (the default); for an index, one of its returns; for a\
          \ rate, its geometric average; or the least or greatest value so far"
        in: query
        name: measure
        required: false
        schema:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
      - description: "The months over which a period-return is taken. Default: 12"
        in: query
        name: period
        required: false
        schema:
          type: integer
          format: int32
          minimum: 1
      - description: Whether each row pools months 1 to its month
        in: query
        name: pooled
        required: false
        schema:
          type: boolean
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The statistics as CSV
      tags:
      - Statistics
  /v1/scenario-sets/{id}/tail-estimate:
    get:
      operationId: getTailEstimate
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TailEstimate"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: The estimate from the results that were last posted to an adaptive
        batch
      tags:
      - Selection
    post:
      operationId: estimateTail
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "For a table: the one sheet to read, by name or by number from\
          \ 1. Default: every visible sheet that holds one"
        in: query
        name: sheet
        required: false
        schema:
          type: string
      - description: "For a table: the row of the headings, counted from 1, or 0 if\
          \ there is none"
        in: query
        name: headerRow
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      - description: "For a table: the decimal mark, where the file leaves doubt"
        in: query
        name: decimalMark
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - description: "For a table: the heading of the losses. Default: loss"
        in: query
        name: column
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              results:
                "17": 1.2
            schema:
              $ref: "#/components/schemas/Results"
        description: "JSON, or the same as a table: a CSV, Excel or Parquet file as\
          \ the body or as a part named file."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TailEstimate"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "The parent's CTE with a 95% interval, from the results of an adaptive\
        \ batch"
      tags:
      - Selection
  /v1/scenario-sets/{id}/variants:
    post:
      operationId: createVariant
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "wait=N answers 201 as soon as the set has ended, or 202 after\
          \ N seconds, at most 120"
        example: wait=30
        in: header
        name: Prefer
        schema:
          type: string
      - description: "A repeated key gives the same set, or 422 if the request differs"
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              curveShift: 0.01
            schema:
              $ref: "#/components/schemas/VariantRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Created
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScenarioSet"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Make the same set with changes, on the same random numbers"
      tags:
      - Sets
  /v1/surface-fits:
    post:
      operationId: fitSurface
      requestBody:
        content:
          application/json:
            example:
              discountCurve:
                kind: zero
                rates:
                  "10y": 0.025
              options:
              - expiry: 1y
                strike: 0.8
                volatility: 0.23
              - expiry: 1y
                strike: 1
                volatility: 0.18
              - expiry: 1y
                strike: 1.2
                volatility: 0.15
              - expiry: 5y
                strike: 0.8
                volatility: 0.22
              - expiry: 5y
                strike: 1.2
                volatility: 0.18
            schema:
              $ref: "#/components/schemas/SurfaceFitRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SurfaceFitResult"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: Problem details
      summary: "Fit Heston's variance, and jumps, to an index's volatilities"
      tags:
      - Market consistency
components:
  schemas:
    Academy2008Parameters:
      type: object
      properties:
        beta1:
          type: number
          format: double
          description: Reversion strength of the log 20-year yield (a month)
          maximum: 1
          minimum: 0
        beta2:
          type: number
          format: double
          description: Reversion strength of the spread (a month)
          maximum: 1
          minimum: 0
        beta3:
          type: number
          format: double
          description: Reversion strength of the log volatility (a month)
          maximum: 1
          minimum: 0
        clamp:
          type: string
          description: "What the soft bounds hold: the yield after its drift, or,\
            \ as in the workbook before April 2016, last month's yield"
          enum:
          - after-drift
          - before-drift
        curveCompletion:
          type: string
          description: "Where the other eight tenors come from. If absent: best-fit\
            \ with a history, else nelson-siegel"
          enum:
          - best-fit
          - nelson-siegel
        funds:
          $ref: "#/components/schemas/FundParameters"
          description: The nine funds
        initialVolatility:
          type: number
          format: double
          description: Volatility of the log 20-year yield at the start (a month)
          minimum: 0
        maxLongRate:
          type: number
          format: double
          description: "Soft cap of the 20-year yield: it binds before the shock (decimal\
            \ a year)"
          exclusiveMinimum: 0
        meanReversionPoint:
          type: number
          format: double
          description: "Level to which the 20-year yield reverts. If absent, it follows\
            \ from the history or the valuation year (decimal a year)"
          exclusiveMinimum: 0
          maximum: 0.49
        minLongRate:
          type: number
          format: double
          description: "Soft floor of the 20-year yield: it binds before the shock\
            \ (decimal a year)"
          exclusiveMinimum: 0
        phi:
          type: number
          format: double
          description: Pull of the 20-year yield on the spread
        psi:
          type: number
          format: double
          description: Pull of the spread on the 20-year yield
        rho12:
          type: number
          format: double
          description: Correlation of the 20-year and spread shocks
          maximum: 1
          minimum: -1
        rho13:
          type: number
          format: double
          description: Correlation of the 20-year and volatility shocks
          maximum: 1
          minimum: -1
        rho23:
          type: number
          format: double
          description: Correlation of the spread and volatility shocks
          maximum: 1
          minimum: -1
        sigma2:
          type: number
          format: double
          description: "Volatility of the spread, before scaling by the 20-year yield\
            \ (a month)"
          minimum: 0
        sigma3:
          type: number
          format: double
          description: Volatility of the log volatility (a month)
          minimum: 0
        tau2:
          type: number
          format: double
          description: "Target of the spread, 20-year less 1-year (decimal a year)"
          maximum: 0.49
          minimum: -0.49
        tau3:
          type: number
          format: double
          description: Target volatility of the log 20-year yield (a month)
          minimum: 0
        theta:
          type: number
          format: double
          description: Power of the 20-year yield that scales the spread's volatility
        yields:
          type: string
          description: "Bond-equivalent par yields, or annual effective spot rates\
            \ bootstrapped from them"
          enum:
          - par
          - spot
    Academy2008Request:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - academy-2008
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/Academy2008Parameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    AcademyAirgParameters:
      type: object
      properties:
        beta1:
          type: number
          format: double
          description: Reversion strength of the log 20-year yield (a month)
          maximum: 1
          minimum: 0
        beta2:
          type: number
          format: double
          description: Reversion strength of the spread (a month)
          maximum: 1
          minimum: 0
        beta3:
          type: number
          format: double
          description: Reversion strength of the log volatility (a month)
          maximum: 1
          minimum: 0
        clamp:
          type: string
          description: "What the soft bounds hold: the yield after its drift, or,\
            \ as in the workbook before April 2016, last month's yield"
          enum:
          - after-drift
          - before-drift
        funds:
          $ref: "#/components/schemas/FundParameters"
          description: The nine funds
        initialVolatility:
          type: number
          format: double
          description: Volatility of the log 20-year yield at the start (a month)
          minimum: 0
        maxLongRate:
          type: number
          format: double
          description: "Soft cap of the 20-year yield: it binds before the shock (decimal\
            \ a year)"
          exclusiveMinimum: 0
        meanReversionPoint:
          type: number
          format: double
          description: "Level to which the 20-year yield reverts. If absent, it follows\
            \ from the history or the valuation year (decimal a year)"
          exclusiveMinimum: 0
          maximum: 0.49
        minLongRate:
          type: number
          format: double
          description: "Soft floor of the 20-year yield: it binds before the shock\
            \ (decimal a year)"
          exclusiveMinimum: 0
        phi:
          type: number
          format: double
          description: Pull of the 20-year yield on the spread
        psi:
          type: number
          format: double
          description: Pull of the spread on the 20-year yield
        rho12:
          type: number
          format: double
          description: Correlation of the 20-year and spread shocks
          maximum: 1
          minimum: -1
        rho13:
          type: number
          format: double
          description: Correlation of the 20-year and volatility shocks
          maximum: 1
          minimum: -1
        rho23:
          type: number
          format: double
          description: Correlation of the spread and volatility shocks
          maximum: 1
          minimum: -1
        sigma2:
          type: number
          format: double
          description: "Volatility of the spread, before scaling by the 20-year yield\
            \ (a month)"
          minimum: 0
        sigma3:
          type: number
          format: double
          description: Volatility of the log volatility (a month)
          minimum: 0
        tau2:
          type: number
          format: double
          description: "Target of the spread, 20-year less 1-year (decimal a year)"
          maximum: 0.49
          minimum: -0.49
        tau3:
          type: number
          format: double
          description: Target volatility of the log 20-year yield (a month)
          minimum: 0
        theta:
          type: number
          format: double
          description: Power of the 20-year yield that scales the spread's volatility
        yields:
          type: string
          description: "Bond-equivalent par yields, or annual effective spot rates\
            \ bootstrapped from them"
          enum:
          - par
          - spot
    AcademyAirgRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - academy-airg
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/AcademyAirgParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    AcademyC3p1Parameters:
      type: object
      properties:
        beta:
          type: number
          format: double
          description: Reversion strength of the log 20-year yield (a month)
          maximum: 1
          minimum: 0
        dBar:
          type: number
          format: double
          description: "Target of the spread, 20-year less 1-year (decimal a year)"
          maximum: 0.49
          minimum: -0.49
        funds:
          $ref: "#/components/schemas/FundParameters"
          description: The nine funds
        gamma:
          type: number
          format: double
          description: Reversion strength of the spread (a month)
          maximum: 1
          minimum: 0
        hBar:
          type: number
          format: double
          description: Target of the log of the monthly variance
        initialLogVariance:
          type: number
          format: double
          description: "Log of the monthly variance at the start. If absent: hBar"
        lambda:
          type: number
          format: double
          description: Reversion strength of the log variance (a variance step)
          maximum: 1
          minimum: 0
        maxLongRate:
          type: number
          format: double
          description: "Soft cap of the 20-year yield, which binds before the shock.\
            \ If absent: none (decimal a year)"
          exclusiveMinimum: 0
        meanReversionPoint:
          type: number
          format: double
          description: Level to which the 20-year yield reverts (decimal a year)
          exclusiveMinimum: 0
          maximum: 0.49
        phi:
          type: number
          format: double
          description: Pull of the 20-year yield on the spread
        psi:
          type: number
          format: double
          description: Pull of the spread on the 20-year yield
        rho:
          type: number
          format: double
          description: Correlation of the 20-year and spread shocks
          maximum: 1
          minimum: -1
        sigmaD:
          type: number
          format: double
          description: Volatility of the spread (decimal a month)
          minimum: 0
        sigmaH:
          type: number
          format: double
          description: Volatility of the log variance (a variance step)
          minimum: 0
        varianceStepMonths:
          type: integer
          format: int32
          description: Months between the steps of the log variance (months)
          minimum: 1
        yields:
          type: string
          description: "Bond-equivalent par yields, or annual effective spot rates\
            \ bootstrapped from them"
          enum:
          - par
          - spot
    AcademyC3p1Request:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - academy-c3p1
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/AcademyC3p1Parameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    AnnuityAssumptions:
      type: object
      properties:
        accountExpense:
          type: number
          format: double
          description: Expense on the account (decimal a year)
          maximum: 0.2
          minimum: 0
        advisoryFee:
          type: number
          format: double
          description: "Advisory fee, on the account; the insurer keeps none of it\
            \ (decimal a year)"
          maximum: 0.2
          minimum: 0
        annuitisationRate:
          type: number
          format: double
          description: Share of those in the money who take it (decimal a year)
          maximum: 1
          minimum: 0
        annuityCost:
          type: number
          format: double
          description: "Cost of the income, as a share of the base"
          minimum: 0
        discountRate:
          type: number
          format: double
          description: Discount rate of the claims (decimal a year)
          maximum: 0.49
          minimum: -0.1
        guaranteeFee:
          type: number
          format: double
          description: "Fee for the guarantee, on the account. If absent: the slides'\
            \ (decimal a year)"
          maximum: 0.2
          minimum: 0
        lapseRates:
          type: array
          description: Lapse rate by policy year; the last holds (decimal)
          items:
            type: number
            format: double
            maximum: 1
            minimum: 0
        mortalityAt65:
          type: number
          format: double
          description: Chance of death at age 65
          maximum: 1
          minimum: 0
        mortalityGrowth:
          type: number
          format: double
          description: Factor by which that chance grows with each year of age
          exclusiveMinimum: 0
        policyExpense:
          type: number
          format: double
          description: Expense for each policy (a year)
          minimum: 0
        revenueShare:
          type: number
          format: double
          description: Revenue that the fund shares with the insurer (decimal a year)
          maximum: 0.2
          minimum: 0
        riskCharge:
          type: number
          format: double
          description: "Mortality and expense charge, on the account (decimal a year)"
          maximum: 0.2
          minimum: 0
        rollUpCap:
          type: number
          format: double
          description: "Cap of a roll-up base, as a multiple of the premium"
          minimum: 1
        rollUpRate:
          type: number
          format: double
          description: Growth of a roll-up base (decimal a year)
          maximum: 0.49
          minimum: 0
        surrenderCharges:
          type: array
          description: "Surrender charge on the premium, by policy year; the last\
            \ holds (decimal)"
          items:
            type: number
            format: double
            maximum: 1
            minimum: 0
        taxRate:
          type: number
          format: double
          description: "Tax on profits, and so on the rate that surplus earns (decimal)"
          maximum: 1
          minimum: 0
        waitingYears:
          type: integer
          format: int32
          description: Policy year from whose end the income benefit may be taken
          minimum: 0
    BatchDesignFit:
      type: object
      properties:
        explained:
          type: number
          format: double
        runs:
          type: integer
          format: int32
      required:
      - explained
      - runs
    Calibration:
      type: object
      properties:
        benchmark:
          anyOf:
          - $ref: "#/components/schemas/CalibrationBenchmark"
          - type: "null"
        criteria:
          type: string
        dispersion:
          type: array
          items:
            $ref: "#/components/schemas/CalibrationDispersion"
        information:
          type: array
          items:
            $ref: "#/components/schemas/CalibrationInformation"
        inversionFrequency:
          type:
          - number
          - "null"
          format: double
        passed:
          type: boolean
        reading:
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
        skipped:
          type: array
          items:
            type: string
        source:
          type:
          - string
          - "null"
        tests:
          type: array
          items:
            $ref: "#/components/schemas/TestResult"
        warnings:
          type: array
          items:
            type: string
      required:
      - criteria
      - dispersion
      - information
      - passed
      - skipped
      - tests
      - warnings
    CalibrationBenchmark:
      type: object
      properties:
        meanReversionPoint:
          type:
          - number
          - "null"
          format: double
        model:
          type:
          - string
          - "null"
        scenarios:
          type: integer
          format: int32
        seed:
          type:
          - integer
          - "null"
          format: int64
        set:
          type:
          - string
          - "null"
        source:
          type: string
      required:
      - scenarios
      - source
    CalibrationDispersion:
      type: object
      properties:
        month:
          type: integer
          format: int32
        series:
          type: string
        value:
          type:
          - number
          - "null"
          format: double
      required:
      - month
      - series
    CalibrationInformation:
      type: object
      properties:
        month:
          type: integer
          format: int32
        name:
          type: string
        series:
          type: string
        target:
          type:
          - number
          - "null"
          format: double
        value:
          type: number
          format: double
      required:
      - month
      - name
      - series
      - value
    CasSoaParameters:
      type: object
      properties:
        correlations:
          $ref: "#/components/schemas/ShockCorrelations"
          description: Correlation of the shocks
        dividendYield:
          $ref: "#/components/schemas/CasSoaParametersDividend"
          description: Dividend yield
        floorNominal:
          type: boolean
          description: Whether nominal yields are floored at 0
        inflation:
          $ref: "#/components/schemas/MeanReverting"
          description: Inflation
        largeStocks:
          $ref: "#/components/schemas/Regimes"
          description: Large stocks' simple return in excess of the short rate
        medicalInflation:
          $ref: "#/components/schemas/MeanReverting"
          description: Medical inflation
        realEstate:
          $ref: "#/components/schemas/CasSoaParametersRealEstate"
          description: Real estate return
        realLong:
          $ref: "#/components/schemas/MeanReverting"
          description: Real long rate
        realShort:
          $ref: "#/components/schemas/CasSoaParametersRealShortRate"
          description: "Real short rate, which reverts to the real long rate"
        smallStocks:
          $ref: "#/components/schemas/Regimes"
          description: Small stocks' simple return in excess of the short rate
        unemployment:
          $ref: "#/components/schemas/CasSoaParametersUnemployment"
          description: Unemployment
        yields:
          type: string
          description: "Continuous zero rates, or bond-equivalent par yields"
          enum:
          - spot
          - par
    CasSoaParametersDividend:
      type: object
      properties:
        mean:
          type: number
          format: double
          description: Level to which it reverts (decimal)
          maximum: 0.99
          minimum: -0.99
        scale:
          type: string
          description: Whether its logarithm or its level reverts
          enum:
          - log
          - level
        speed:
          type: number
          format: double
          description: Reversion speed; 12 closes the gap in one step (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value at month 0 (decimal)
          maximum: 0.99
          minimum: -0.99
        volatility:
          type: number
          format: double
          description: Volatility (decimal a year)
          maximum: 5
          minimum: 0
    CasSoaParametersRealEstate:
      type: object
      properties:
        mean:
          type: number
          format: double
          description: Level to which it reverts (decimal)
          maximum: 0.99
          minimum: -0.99
        periodMonths:
          type: integer
          format: int32
          description: The months that the return is quoted for (months)
          minimum: 1
        speed:
          type: number
          format: double
          description: Reversion speed; 12 closes the gap in one step (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value at month 0 (decimal)
          maximum: 0.99
          minimum: -0.99
        volatility:
          type: number
          format: double
          description: Volatility (decimal a year)
          maximum: 5
          minimum: 0
    CasSoaParametersRealShortRate:
      type: object
      properties:
        speed:
          type: number
          format: double
          description: Reversion speed (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value at month 0 (decimal a year)
          maximum: 0.99
          minimum: -0.99
        volatility:
          type: number
          format: double
          description: Volatility (decimal a year)
          maximum: 5
          minimum: 0
    CasSoaParametersUnemployment:
      type: object
      properties:
        inflationEffect:
          type: number
          format: double
          description: "Phillips term: times the month's change of inflation, times\
            \ dt"
        mean:
          type: number
          format: double
          description: Level to which it reverts (decimal)
          maximum: 0.99
          minimum: -0.99
        speed:
          type: number
          format: double
          description: Reversion speed; 12 closes the gap in one step (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value at month 0 (decimal)
          maximum: 0.99
          minimum: -0.99
        volatility:
          type: number
          format: double
          description: Volatility (decimal a year)
          maximum: 5
          minimum: 0
    CasSoaRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - cas-soa
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/CasSoaParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    CashFlowSchedule:
      type: object
      properties:
        amounts:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "By the time from month 0, as {\"1y\": 100, \"18m\": 50}. Those\
            \ within the horizon lie on stored dates"
        indexed:
          type: boolean
          description: "Whether they grow with the price level, and are valued on\
            \ the real curve. Default: false"
        spread:
          type: number
          format: double
          description: Added to the annual spot rates. Nothing defaults (decimal a
            year)
          maximum: 0.2
          minimum: -0.05
    ComparisonsChange:
      type: object
      properties:
        other: {}
        pointer:
          type: string
        value: {}
      required:
      - pointer
    ComparisonsComparison:
      type: object
      properties:
        paired:
          type: boolean
        requestChanges:
          type: array
          items:
            $ref: "#/components/schemas/ComparisonsChange"
        rows:
          type: array
          items:
            $ref: "#/components/schemas/Contrast"
        warnings:
          type: array
          items:
            type: string
        with:
          type: string
      required:
      - paired
      - requestChanges
      - rows
      - warnings
      - with
    Consistency:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        criticalValue:
          type:
          - number
          - "null"
          format: double
        nodeGap:
          type:
          - number
          - "null"
          format: double
        passed:
          type:
          - boolean
          - "null"
        skipped:
          type: array
          items:
            type: string
        tests:
          type: array
          items:
            $ref: "#/components/schemas/ConsistencyLine"
        warnings:
          type: array
          items:
            type: string
      required:
      - assumptions
      - skipped
      - tests
      - warnings
    ConsistencyLine:
      type: object
      properties:
        against:
          type: string
          enum:
          - market
          - model
        currency:
          type:
          - string
          - "null"
        estimate:
          type:
          - number
          - "null"
          format: double
        inBand:
          type:
          - boolean
          - "null"
        lower:
          type:
          - number
          - "null"
          format: double
        month:
          type: integer
          format: int32
        passed:
          type:
          - boolean
          - "null"
        series:
          type: string
        spotGap:
          type:
          - number
          - "null"
          format: double
        standardError:
          type:
          - number
          - "null"
          format: double
        statistic:
          type:
          - string
          - "null"
          enum:
          - mean
          - volatility
          - correlation
          - null
        strike:
          type:
          - number
          - "null"
          format: double
        target:
          type: number
          format: double
        tenor:
          type:
          - string
          - "null"
        test:
          type: string
          enum:
          - deflator
          - bond
          - index
          - swaption
          - index-option
          - index-correlation
          - rate-correlation
          - currency
          - inflation
          - real-bond
          - bond-fund
          - spread
          - fx-option
          - view
        upper:
          type:
          - number
          - "null"
          format: double
      required:
      - against
      - month
      - series
      - target
      - test
    ConsistencyOptions:
      type: object
      properties:
        basis:
          type: string
          description: "What those series hold. Default: what the set says, which\
            \ for an import is a guess"
          enum:
          - bond-equivalent
          - annual-par
          - annual-spot
          - continuous-spot
          - price
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "In place of discountCurve: Treasury-style par yields (decimal\
            \ a year)"
        deflator:
          type: string
          description: "The series that discounts. Default: the set's deflator"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "The curve to test against. Default: the model's, or for any\
            \ other set that of month 0"
        fitTolerance:
          type: number
          format: double
          description: "The share of a market volatility by which a set may miss it,\
            \ beside sampling error. Default: 0 (decimal)"
          maximum: 0.5
          minimum: 0
        frequency:
          type: integer
          format: int32
          description: "The payments a year of their fixed legs. Default: 1"
          maximum: 12
          minimum: 1
        indices:
          type: array
          description: "The indices to test. Default: all"
          items:
            $ref: "#/components/schemas/ConsistencyOptionsIndex"
        swaptions:
          type: array
          description: The market's swaptions at the money
          items:
            $ref: "#/components/schemas/SwaptionQuote"
        valuationDate:
          type: string
          format: date
          description: "The date of the curve, where a dataset has several"
        yields:
          type: object
          additionalProperties:
            type: string
          description: "The series of yields or bond prices, by tenor. Default: the\
            \ set's curve with the most tenors"
    ConsistencyOptionsIndex:
      type: object
      properties:
        dividendYield:
          type: number
          format: double
          description: "For a price index: its continuous dividend yield (decimal\
            \ a year)"
          maximum: 0.2
          minimum: 0
        impliedVolatilities:
          type: object
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
            maximum: 1.5
          description: "The market's volatilities at the money forward, by expiry\
            \ (decimal a year)"
        name:
          type: string
          description: Its series
      required:
      - name
    ConsistentParameters:
      type: object
      properties:
        correlation:
          type: array
          description: "Of the Brownian drivers, factors first. A matrix of the factors\
            \ alone leaves the indices uncorrelated. If absent: none"
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: -1
        factors:
          type: array
          description: "One factor is Hull-White, and two are G2++. Each is {meanReversion,\
            \ volatility}"
          items:
            $ref: "#/components/schemas/ConsistentParametersFactor"
        indices:
          type: array
          description: "Total-return indices, each {name, volatility} or {name, impliedVolatilities}"
          items:
            $ref: "#/components/schemas/ConsistentParametersIndex"
        tenors:
          type: array
          description: "The tenors of the series spot_, zcb_ and par_"
          items:
            type:
            - string
            - number
    ConsistentParametersFactor:
      type: object
      properties:
        meanReversion:
          type: number
          format: double
          description: a (a year)
          maximum: 3
          minimum: 0
        volatility:
          type: number
          format: double
          description: "sigma, a normal volatility of the rate (decimal a year)"
          maximum: 0.2
          minimum: 0
    ConsistentParametersIndex:
      type: object
      properties:
        impliedVolatilities:
          type: object
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
            maximum: 1.5
          description: "In place of volatility: Black's volatilities at the money\
            \ forward, by expiry (decimal a year)"
        name:
          type: string
          description: The name of its series
        volatility:
          type: number
          format: double
          description: "Its own volatility, to which that of rates adds (decimal a\
            \ year)"
          maximum: 1.5
          minimum: 0
    Contrast:
      type: object
      properties:
        beyondSamplingError:
          type:
          - boolean
          - "null"
        difference:
          type:
          - number
          - "null"
          format: double
        month:
          type: integer
          format: int32
        other:
          type:
          - number
          - "null"
          format: double
        series:
          type: string
        standardError:
          type:
          - number
          - "null"
          format: double
        statistic:
          type: string
        value:
          type:
          - number
          - "null"
          format: double
      required:
      - month
      - series
      - statistic
    Correlations:
      type: object
      properties:
        matrix:
          type: array
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        measure:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
        month:
          type: integer
          format: int32
        series:
          type: array
          items:
            type: string
      required:
      - matrix
      - measure
      - month
      - series
    CurrencyParameters:
      type: object
      properties:
        credit:
          $ref: "#/components/schemas/CurrencyParametersCredit"
          description: Its rated bonds
        currency:
          type: string
          description: "Its ISO 4217 code, such as EUR"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "Its curve, unless it is the base currency"
        exchangeRate:
          $ref: "#/components/schemas/CurrencyParametersExchangeRate"
          description: The value of its unit in the base currency
        factorCorrelation:
          type: number
          format: double
          description: Of two factors' drivers
          maximum: 1
          minimum: -1
        factors:
          type: array
          description: "One factor is Hull-White, and two are G2++. In real-world\
            \ the default is the preset's"
          items:
            $ref: "#/components/schemas/ConsistentParametersFactor"
        inflation:
          $ref: "#/components/schemas/CurrencyParametersInflation"
          description: Its price index and real yields
    CurrencyParametersCredit:
      type: object
      properties:
        meanReversion:
          type: number
          format: double
          description: Of the credit factor u (a year)
          exclusiveMinimum: 0
          maximum: 3
        ratings:
          type: array
          description: "The live ratings, in letters and digits"
          items:
            type: string
        recovery:
          type: number
          format: double
          description: The share of its value that a bond keeps at default (decimal)
          maximum: 1
          minimum: 0
        spreads:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
              maximum: 0.4
              minimum: 0
          description: "Each rating's annual spot rate less the riskless one, by tenor\
            \ (decimal a year)"
        transitions:
          type: array
          description: "A year's probabilities: a row for each rating, with default\
            \ in the last column (decimal)"
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: 0
        volatility:
          type: number
          format: double
          description: "Of spreads, as a share of their level. It is twice that of\
            \ u (decimal a year)"
          exclusiveMinimum: 0
          maximum: 5
    CurrencyParametersExchangeRate:
      type: object
      properties:
        impliedVolatilities:
          type: object
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
            maximum: 1.5
          description: "In place of volatility: Black's volatilities at the money\
            \ forward, by expiry (decimal a year)"
        volatility:
          type: number
          format: double
          description: "Its own volatility, to which that of both currencies' rates\
            \ adds (decimal a year)"
          maximum: 1.5
          minimum: 0
    CurrencyParametersInflation:
      type: object
      properties:
        breakEvens:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.3
            minimum: -0.05
          description: "The rates of zero-coupon inflation swaps, by tenor (decimal\
            \ a year)"
        indexVolatility:
          type: number
          format: double
          description: "The price index's own volatility. Default: 0 (decimal a year)"
          maximum: 0.2
          minimum: 0
        meanReversion:
          type: number
          format: double
          description: Of expected inflation (a year)
          maximum: 3
          minimum: 0
        volatility:
          type: number
          format: double
          description: The normal volatility of expected inflation (decimal a year)
          maximum: 0.1
          minimum: 0
    Dataset:
      type: object
      properties:
        columns:
          type: array
          items:
            $ref: "#/components/schemas/DatasetColumn"
        createdAt:
          type: string
          format: date-time
        curves:
          type: array
          items:
            $ref: "#/components/schemas/PublishedCurveEntry"
        id:
          type: string
        labels:
          type: array
          items:
            type: string
        locked:
          type: boolean
        name:
          type:
          - string
          - "null"
        reading:
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
        warnings:
          type: array
          items:
            type: string
      required:
      - columns
      - createdAt
      - curves
      - id
      - labels
      - locked
      - warnings
    DatasetColumn:
      type: object
      properties:
        count:
          type: integer
          format: int32
        first:
          type: string
          format: date
        frequency:
          type: string
          enum:
          - daily
          - monthly
          - quarterly
          - yearly
        last:
          type: string
          format: date
        name:
          type: string
        series:
          type:
          - string
          - "null"
        units:
          type: string
          enum:
          - percent
          - decimal
          - as-given
      required:
      - count
      - first
      - frequency
      - last
      - name
      - units
    DatasetPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Dataset"
        nextCursor:
          type:
          - string
          - "null"
      required:
      - items
    DerivationRequest:
      type: object
      properties:
        add:
          type: array
          description: The new series. Each may use those before it
          items:
            $ref: "#/components/schemas/DerivationRequestDerivedSeries"
        months:
          type: integer
          format: int32
          description: "A shorter horizon in months, in place of years"
          minimum: 1
        series:
          type: array
          description: "Which of the set's own series to keep; rates and funds name\
            \ those groups. Default: all"
          items:
            type: string
        years:
          type: integer
          format: int32
          description: "A shorter horizon, in years"
          minimum: 1
    DerivationRequestDerivedSeries:
      type: object
      properties:
        bondFund:
          $ref: "#/components/schemas/RolledBond"
          description: "The total return, from 1, of a bond that is renewed at each\
            \ stored date"
        cashFlows:
          $ref: "#/components/schemas/CashFlowSchedule"
          description: "The value, on each date's curve, of the amounts that fall\
            \ due after it"
        name:
          type: string
          description: The new series' name
        portfolio:
          $ref: "#/components/schemas/RebalancedPortfolio"
          description: The value of a mix of total returns
        ratio:
          $ref: "#/components/schemas/SeriesRatio"
          description: One series over another
    DerivationsNamedDerivation:
      type: object
      properties:
        add:
          type: array
          description: The new series. Each may use those before it
          items:
            $ref: "#/components/schemas/DerivationRequestDerivedSeries"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        months:
          type: integer
          format: int32
          description: "A shorter horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        series:
          type: array
          description: "Which of the set's own series to keep; rates and funds name\
            \ those groups. Default: all"
          items:
            type: string
        years:
          type: integer
          format: int32
          description: "A shorter horizon, in years"
          minimum: 1
      required:
      - add
    DiscountCurve:
      type: object
      properties:
        country:
          type: string
          description: "For eiopa: the curve's code or name, such as EUR or Sweden.\
            \ Default: that of currency, else EUR"
        currency:
          type: string
          description: "The set's currency, such as EUR. For eiopa it also chooses\
            \ the curve"
        dataset:
          type: string
          description: "For eiopa: the id of the dataset"
        extrapolation:
          $ref: "#/components/schemas/Extrapolation"
          description: "Default: the last forward rate continues"
        frequency:
          type: integer
          format: int32
          description: "For swap and par: the coupons a year. Default: 1"
          maximum: 12
          minimum: 1
        includedAdjustment:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.05
            minimum: -0.05
          description: "By tenor, the part of the annual spot rates that is a volatility\
            \ adjustment, and that a shock leaves alone. It is filled in for eiopa\
            \ (decimal a year)"
        kind:
          type: string
          description: "swap and par are rates that price at 1, zero are annual spot\
            \ rates, and eiopa is a curve of an uploaded workbook"
          enum:
          - swap
          - par
          - zero
          - eiopa
        rates:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The rates by tenor, from 1m to 150y (decimal a year)"
        spread:
          type: number
          format: double
          description: "Added to each rate, such as -0.001 for the credit risk adjustment\
            \ (decimal a year)"
          maximum: 0.05
          minimum: -0.05
        stresses:
          type: array
          description: "Shifts and shocks of the finished curve, which apply in turn"
          items:
            $ref: "#/components/schemas/SpotStress"
        volatilityAdjustment:
          type: boolean
          description: "For eiopa: whether to take the curve with the volatility adjustment.\
            \ Default: false"
    EconomyParameters:
      type: object
      properties:
        bondFunds:
          type: array
          description: "Funds of zero-coupon bonds, each {name, term}, with a currency,\
            \ and a rating or indexLinked"
          items:
            $ref: "#/components/schemas/EconomyParametersBondFund"
        correlation:
          type: array
          description: Of the named drivers
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: -1
        currencies:
          type: array
          description: "The first is the base, and takes the request's curve"
          items:
            $ref: "#/components/schemas/CurrencyParameters"
        drivers:
          type: array
          description: "The names of the correlation's rows, such as rates, usd_fx\
            \ and credit_factor. Other drivers are uncorrelated"
          items:
            type: string
        indices:
          type: array
          description: "Total-return indices, each with a name and one of volatility,\
            \ impliedVolatilities and heston. In real-world, a name and a view suffice"
          items:
            $ref: "#/components/schemas/IndexParameters"
        measure:
          type: string
          description: "risk-neutral meets the market's prices, and real-world the\
            \ views"
          enum:
          - risk-neutral
          - real-world
        tenors:
          type: array
          description: "The tenors of the series spot_, zcb_, par_, real_ and spread_"
          items:
            type:
            - string
            - number
        views:
          $ref: "#/components/schemas/Views"
          description: What real-world meets
    EconomyParametersBondFund:
      type: object
      properties:
        currency:
          type: string
          description: "Default: the base currency"
        indexLinked:
          type: boolean
          description: Whether its bonds pay that currency's price index
        name:
          type: string
          description: The name of its series
        rating:
          type: string
          description: "One of that currency's ratings. Default: riskless"
        term:
          type:
          - string
          - number
          description: The term of its bonds
    EconomyRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - economy
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/EconomyParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    EquityLognormalParameters:
      type: object
      properties:
        drift:
          type: number
          format: double
          description: Continuous growth rate of the mean. With the risk-free rate
            the set is risk-neutral (decimal a year)
        volatility:
          type: number
          format: double
          description: Volatility of the log return (decimal a year)
          maximum: 5
          minimum: 0
    EquityLognormalRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - equity-lognormal
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/EquityLognormalParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    EquityRsln2Request:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - equity-rsln2
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/Regimes"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    EquitySlvParameters:
      type: object
      properties:
        a:
          type: number
          format: double
          description: Mean log return at no volatility (decimal a year)
        b:
          type: number
          format: double
          description: Change of the mean log return with the volatility
        c:
          type: number
          format: double
          description: Change of the mean log return with the variance
        initialVolatility:
          type: number
          format: double
          description: Volatility at the start (a year)
          minimum: 0
        maxVolatility:
          type: number
          format: double
          description: Greatest volatility (a year)
          minimum: 0
        minVolatility:
          type: number
          format: double
          description: Least volatility (a year)
          minimum: 0
        phi:
          type: number
          format: double
          description: Reversion strength of the log volatility (a month)
          maximum: 1
          minimum: 0
        rho:
          type: number
          format: double
          description: Correlation of the volatility and return shocks
          maximum: 1
          minimum: -1
        sigmaV:
          type: number
          format: double
          description: Volatility of the log volatility (a month)
          minimum: 0
        softMaxVolatility:
          type: number
          format: double
          description: Cap on the volatility before its shock (a year)
          minimum: 0
        tau:
          type: number
          format: double
          description: Target volatility (a year)
          minimum: 0
    EquitySlvRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - equity-slv
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/EquitySlvParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    EstimateView:
      type: object
      properties:
        check:
          type: array
          items:
            $ref: "#/components/schemas/EstimationsCheckLine"
        logLikelihood:
          type: number
          format: double
        observations:
          type: integer
          format: int32
        parameters: {}
        standardErrors: {}
        warnings:
          type: array
          items:
            type: string
      required:
      - check
      - logLikelihood
      - observations
      - warnings
    Estimation:
      type: object
      properties:
        column:
          type: string
          description: "The column of prices, returns or rates. The Academy's rate\
            \ models take the 1-year and 20-year yields, and no column"
        dataset:
          type: string
          description: A dataset's id
        from:
          type: string
          description: "The first year, month or day of history, as 1953, 1953-04\
            \ or 1953-04-30"
        longColumn:
          type: string
          description: "For real rates: the long yield, column being the short one"
        meanReversionPoint:
          type: number
          format: double
          description: "For the Academy's rate models: the point, which is held fixed.\
            \ Default: the geometric mean of the window's 20-year yields (decimal\
            \ a year)"
          exclusiveMinimum: 0
          maximum: 0.49
        model:
          type: string
          description: The model
          enum:
          - equity-lognormal
          - equity-rsln2
          - cas-soa
          - academy-2008
          - academy-c3p1
          - equity-slv
        part:
          type: string
          description: "For cas-soa: the part to estimate. Default: inflation"
          enum:
          - inflation
          - real-rates
          - dividend-yield
          - real-estate
          - unemployment
        prices:
          type: string
          description: "For unemployment and real rates: the column of consumer prices.\
            \ For the dividend yield: the share price by which column is divided"
        scale:
          type: string
          description: "For the dividend yield: whether its logarithm or its level\
            \ reverts. Default: log"
          enum:
          - log
          - level
        step:
          type: string
          description: "The distance between the values that are used. Default: the\
            \ column's own, or a month"
          enum:
          - month
          - quarter
          - half-year
          - year
        tenorMonths:
          type: array
          description: "For real rates: the two yields' maturities. Default: by their\
            \ headings, else 1 and 120 (months)"
          items:
            type: integer
            format: int32
            maximum: 360
            minimum: 1
        to:
          type: string
          description: "The last year, month or day of history"
        values:
          type: string
          description: "For equity, inflation and real estate: what the column holds.\
            \ Default: levels"
          enum:
          - levels
          - returns
          - log-returns
      required:
      - dataset
      - model
    EstimationsCheckLine:
      type: object
      properties:
        farApart:
          type: boolean
        figure:
          type: string
        high:
          type: number
          format: double
        history:
          type: number
          format: double
        low:
          type: number
          format: double
        model:
          type: number
          format: double
      required:
      - farApart
      - figure
      - high
      - history
      - low
      - model
    EuropeanCalls:
      type: object
      properties:
        calls:
          type: array
          description: "The calls, each as {strike, months, quantity}"
          items:
            $ref: "#/components/schemas/EuropeanCallsCall"
        discount:
          type: string
          description: "In place of rate: the series that discounts along each scenario,\
            \ such as deflator"
        rate:
          type: number
          format: double
          description: "The continuous discount rate. If absent: the drift of a lognormal\
            \ set (decimal a year)"
          maximum: 0.49
          minimum: -0.1
        series:
          type: string
          description: "The index. If absent: equity_us, else the first investment"
    EuropeanCallsCall:
      type: object
      properties:
        months:
          type: integer
          format: int32
          description: The months to expiry
          minimum: 1
        quantity:
          type: number
          format: double
          description: "How many. If absent: 1"
        strike:
          type: number
          format: double
          description: "The strike, in the units of the series"
          exclusiveMinimum: 0
    EuropeanCallsPrice:
      type: object
      properties:
        blackScholes:
          type:
          - number
          - "null"
          format: double
        price:
          type: number
          format: double
        standardError:
          type:
          - number
          - "null"
          format: double
      required:
      - price
    EuropeanCallsRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/EuropeanCalls"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - european-calls
      required:
      - product
    Extrapolation:
      type: object
      properties:
        alpha:
          type: number
          format: double
          description: "The speed of convergence. Default: for smith-wilson the least\
            \ that converges, and for smoothing-point 0.11 (a year)"
          maximum: 1
          minimum: 0.01
        convergencePoint:
          type:
          - string
          - number
          description: "For smith-wilson: where the forward rate must be within 1\
            \ bp of the ultimate. Default: 40 years after the last liquid point, and\
            \ at least 60y"
        lastLiquidPoint:
          type:
          - string
          - number
          description: "For smith-wilson: the last tenor that is used. Default: the\
            \ last quote"
        method:
          type: string
          description: "flat-forward continues the last forward rate. smith-wilson\
            \ is Solvency II's until 2027, and smoothing-point from then"
          enum:
          - flat-forward
          - smith-wilson
          - smoothing-point
        ufr:
          type: number
          format: double
          description: "The ultimate forward rate, annual (decimal a year)"
          maximum: 0.2
          minimum: -0.05
        volatilityAdjustment:
          type: number
          format: double
          description: "For smith-wilson: added to the annual spot rates up to the\
            \ last liquid point, which are then fitted again (decimal a year)"
          maximum: 0.05
          minimum: -0.05
        weights:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 1
            minimum: 0
          description: "For smoothing-point: the weights of the last liquid forward\
            \ rate, by tenor. The first tenor is the smoothing point. Default: all\
            \ on the last quote"
    Fingerprint:
      type: object
      properties:
        sha256:
          type: string
      required:
      - sha256
    Fit:
      type: object
      properties:
        chiSquare:
          $ref: "#/components/schemas/FitChiSquare"
        kolmogorovSmirnov:
          $ref: "#/components/schemas/FitKolmogorovSmirnov"
        observations:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
      required:
      - chiSquare
      - kolmogorovSmirnov
      - observations
      - warnings
    FitChiSquare:
      type: object
      properties:
        degreesOfFreedom:
          type: integer
          format: int32
        pValue:
          type:
          - number
          - "null"
          format: double
        statistic:
          type:
          - number
          - "null"
          format: double
        width:
          type: number
          format: double
      required:
      - degreesOfFreedom
      - width
    FitDistance:
      type: object
      properties:
        at:
          type: number
          format: double
        d:
          type: number
          format: double
        pValue:
          type: number
          format: double
      required:
      - at
      - d
      - pValue
    FitKolmogorovSmirnov:
      type: object
      properties:
        at:
          type: number
          format: double
        d:
          type: number
          format: double
        pValue:
          type: number
          format: double
        subsets:
          type: array
          items:
            $ref: "#/components/schemas/FitDistance"
      required:
      - at
      - d
      - pValue
      - subsets
    FitRequest:
      type: object
      properties:
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "In place of discountCurve: Treasury-style par yields (decimal\
            \ a year)"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: Today's curve
        factors:
          type: integer
          format: int32
          description: "1 for Hull-White, 2 for G2++. Default: 1"
          maximum: 2
          minimum: 1
        frequency:
          type: integer
          format: int32
          description: "The payments a year of their fixed legs. Default: 1"
          maximum: 12
          minimum: 1
        swaptions:
          type: array
          description: The market's swaptions at the money
          items:
            $ref: "#/components/schemas/SwaptionQuote"
        valuationDate:
          type: string
          format: date
          description: "The date of the curve, where a dataset has several"
      required:
      - swaptions
    FredRequest:
      type: object
      properties:
        name:
          type: string
          description: A name for the dataset
        series:
          type: array
          description: FRED's names of the series; treasury means the ten tenors
          items:
            type: string
      required:
      - series
    FundParameters:
      type: object
      properties:
        balancedEquityShare:
          type: number
          format: double
          description: Share of US equity in the balanced fund; the rest is fixed
            income
          maximum: 1
          minimum: 0
        corp:
          $ref: "#/components/schemas/FundParametersBondFund"
          description: Long corporate bonds
        correlation:
          type: array
          description: "Correlations of the 11 shocks: volatility then return for\
            \ each equity fund, then the three bond funds"
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: -1
        equityAggressive:
          $ref: "#/components/schemas/VolatileEquity"
          description: Aggressive equity
        equityIntl:
          $ref: "#/components/schemas/VolatileEquity"
          description: Diversified international equity
        equitySmall:
          $ref: "#/components/schemas/VolatileEquity"
          description: Small or intermediate-risk equity
        equityUs:
          $ref: "#/components/schemas/VolatileEquity"
          description: Diversified US equity
        fixedGovtShare:
          type: number
          format: double
          description: Share of government bonds in the fixed income fund; the rest
            is corporate
          maximum: 1
          minimum: 0
        govt:
          $ref: "#/components/schemas/FundParametersBondFund"
          description: Intermediate government bonds
        money:
          $ref: "#/components/schemas/FundParametersBondFund"
          description: Money market
        rateCorrelation:
          type: number
          format: double
          description: Correlation of the 20-year yield's shock with each equity fund's
            return shock
          maximum: 1
          minimum: -1
    FundParametersBondFund:
      type: object
      properties:
        beta1:
          type: number
          format: double
          description: "Duration: the gain for a fall of the yield (years)"
        kappa:
          type: number
          format: double
          description: Spread over that yield (decimal a year)
        sigma:
          type: number
          format: double
          description: "Volatility, before scaling by the root of the yield (a month)"
          minimum: 0
        tenor:
          type: string
          description: The par yield that the fund follows
          enum:
          - 3m
          - 6m
          - 1y
          - 2y
          - 3y
          - 5y
          - 7y
          - 10y
          - 20y
          - 30y
    Funnel:
      type: object
      properties:
        mean:
          type: array
          items:
            type:
            - number
            - "null"
            format: double
        measure:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
        months:
          type: array
          items:
            type: integer
            format: int32
        percentiles:
          type: object
          additionalProperties:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        series:
          type: string
        warnings:
          type: array
          items:
            type: string
      required:
      - mean
      - measure
      - months
      - percentiles
      - series
      - warnings
    GenerationRequestPreview:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        bytes:
          type: integer
          format: int64
        request: {}
        warnings:
          type: array
          items:
            type: string
      required:
      - assumptions
      - bytes
      - warnings
    GoesFormRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - goes-form
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/GoesParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    GoesParameters:
      type: object
      properties:
        decay:
          type: number
          format: double
          description: How fast the start curve's gap to the model's own fades. Ours
            (a year)
          maximum: 20
          minimum: 0
        equity:
          $ref: "#/components/schemas/GoesParametersEquity"
          description: Large-cap equity
        factor1:
          $ref: "#/components/schemas/GoesParametersFactor"
          description: The slowest factor of the Treasury curve
        factor2:
          $ref: "#/components/schemas/GoesParametersFactor"
          description: The second factor
        factor3:
          $ref: "#/components/schemas/GoesParametersFactor"
          description: The fastest factor
        floor:
          $ref: "#/components/schemas/GoesParametersFloor"
          description: "The fractional floor, as Conning proposed it"
        oneMonthYield:
          type: number
          format: double
          description: "The 1-month par yield at month 0. If absent, it is the 3-month's\
            \ (decimal a year)"
          maximum: 0.49
          minimum: -0.1
        shift:
          type: number
          format: double
          description: Added to every spot rate before the floor. Ours (decimal a
            year)
          maximum: 0.3
          minimum: -0.3
    GoesParametersEquity:
      type: object
      properties:
        alpha:
          type: number
          format: double
          description: The variance's drift at 0. Ours
          exclusiveMinimum: 0
          maximum: 1
        alphaD:
          type: number
          format: double
          description: "The dividend yield's target, jumps aside. Ours (decimal a\
            \ year)"
          maximum: 0.3
          minimum: 0
        beta:
          type: number
          format: double
          description: The variance's speed of reversion. Ours (a year)
          exclusiveMinimum: 0
          maximum: 20
        kappaD:
          type: number
          format: double
          description: The dividend yield's speed of reversion. Ours (a year)
          maximum: 20
          minimum: 0
        lambda:
          type: number
          format: double
          description: Jumps a year for each unit of variance. Ours
          maximum: 500
          minimum: 0
        mu0:
          type: number
          format: double
          description: The drift without variance. Ours (decimal a year)
          maximum: 0.5
          minimum: -0.5
        mu1:
          type: number
          format: double
          description: The drift for each unit of variance. Ours
          maximum: 20
          minimum: -20
        muJ:
          type: number
          format: double
          description: The mean of a jump's logarithm. Ours
          maximum: 1
          minimum: -1
        rho:
          type: number
          format: double
          description: The correlation of price and variance. Ours
          maximum: 1
          minimum: -1
        rhoD:
          type: number
          format: double
          description: The correlation of price and dividend yield. Ours
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: The volatility of the variance. Ours
          maximum: 2
          minimum: 0.001
        sigmaD:
          type: number
          format: double
          description: "The dividend yield's volatility, per root of the yield. Ours"
          maximum: 1
          minimum: 0
        sigmaJ:
          type: number
          format: double
          description: The deviation of a jump's logarithm. Ours
          maximum: 1
          minimum: 0
        startVariance:
          type: number
          format: double
          description: "The variance at month 0. If absent, alpha / beta"
          maximum: 1
          minimum: 0
        startYield:
          type: number
          format: double
          description: "The dividend yield at month 0. If absent, alphaD (decimal\
            \ a year)"
          maximum: 0.3
          minimum: 0
        tenorD:
          type: string
          description: The Treasury yield that thetaD multiplies. Ours
          enum:
          - 3m
          - 6m
          - 1y
          - 2y
          - 3y
          - 5y
          - 7y
          - 10y
          - 20y
          - 30y
        thetaD:
          type: number
          format: double
          description: "The target's share of a Treasury yield, where that is positive.\
            \ Ours"
          maximum: 2
          minimum: 0
    GoesParametersFactor:
      type: object
      properties:
        kappa:
          type: number
          format: double
          description: The risk-neutral speed of reversion. Ours (a year)
          maximum: 15
          minimum: -1
        lambda0:
          type: number
          format: double
          description: The real-world addition to the drift. Ours
          maximum: 1
          minimum: -1
        lambda1:
          type: number
          format: double
          description: The real-world reduction of the speed. Ours (a year)
          maximum: 15
          minimum: -15
        sigma:
          type: number
          format: double
          description: "The volatility, per root of the factor. Ours"
          maximum: 1
          minimum: 0.0001
        theta:
          type: number
          format: double
          description: The risk-neutral drift at 0. Ours
          maximum: 1
          minimum: 0
    GoesParametersFloor:
      type: object
      properties:
        k:
          type: number
          format: double
          description: The rate below which the floor acts (decimal a year)
          exclusiveMinimum: 0
          maximum: 0.1
        mbar:
          type: number
          format: double
          description: The share of a fall that is kept just below k
          exclusiveMinimum: 0
          maximum: 1
        rmin:
          type: number
          format: double
          description: What smin becomes. Derived from Conning's other values (decimal
            a year)
          maximum: 0
          minimum: -0.5
        s0:
          type: number
          format: double
          description: The unfloored rate that becomes 0 (decimal a year)
          maximum: 0
          minimum: -0.3
        smin:
          type: number
          format: double
          description: The unfloored rate below which the share stays constant (decimal
            a year)
          maximum: 0
          minimum: -0.5
    Histogram:
      type: object
      properties:
        bins:
          type: array
          items:
            $ref: "#/components/schemas/HistogramBin"
        width:
          type: number
          format: double
      required:
      - bins
      - width
    HistogramBin:
      type: object
      properties:
        from:
          type: number
          format: double
        historyShare:
          type:
          - number
          - "null"
          format: double
        share:
          type: number
          format: double
        to:
          type: number
          format: double
      required:
      - from
      - share
      - to
    HistoryDatedCurve:
      type: object
      properties:
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
        date:
          type: string
          format: date
      required:
      - curve
      - date
    HistoryStatistics:
      type: object
      properties:
        inversionFrequency:
          type:
          - number
          - "null"
          format: double
        rows:
          type: array
          items:
            $ref: "#/components/schemas/HistoryStatisticsRow"
      required:
      - rows
    HistoryStatisticsRow:
      type: object
      properties:
        column:
          type: string
        count:
          type: integer
          format: int64
        dispersion:
          type:
          - number
          - "null"
          format: double
        kurtosis:
          type:
          - number
          - "null"
          format: double
        max:
          type:
          - number
          - "null"
          format: double
        mean:
          type:
          - number
          - "null"
          format: double
        min:
          type:
          - number
          - "null"
          format: double
        percentiles:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        series:
          type: string
        skewness:
          type:
          - number
          - "null"
          format: double
        stdDev:
          type:
          - number
          - "null"
          format: double
      required:
      - column
      - count
      - percentiles
      - series
    IndexParameters:
      type: object
      properties:
        currency:
          type: string
          description: "Default: the base currency"
        dividendYield:
          type: number
          format: double
          description: "The continuous yield that its price index loses. Default:\
            \ 0 (decimal a year)"
          maximum: 0.2
          minimum: 0
        heston:
          $ref: "#/components/schemas/IndexParametersHeston"
          description: "In place of volatility: a random variance"
        impliedVolatilities:
          type: object
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
            maximum: 1.5
          description: "In place of volatility: Black's volatilities at the money\
            \ forward, by expiry (decimal a year)"
        jumps:
          $ref: "#/components/schemas/IndexParametersJumps"
          description: "With heston: lognormal jumps"
        name:
          type: string
          description: The name of its series
        volatility:
          type: number
          format: double
          description: "Its own volatility, to which that of rates adds (decimal a\
            \ year)"
          maximum: 1.5
          minimum: 0
    IndexParametersHeston:
      type: object
      properties:
        correlation:
          type: number
          format: double
          description: "rho, of the variance and the index"
          maximum: 0
          minimum: -1
        initialVariance:
          type: number
          format: double
          description: "v0, the square of a volatility"
          maximum: 1
          minimum: 0.0001
        longRunVariance:
          type: number
          format: double
          description: theta
          maximum: 1
          minimum: 0.0001
        meanReversion:
          type: number
          format: double
          description: kappa (a year)
          maximum: 6
          minimum: 0.05
        volatilityOfVariance:
          type: number
          format: double
          description: xi
          maximum: 2
          minimum: 0.02
    IndexParametersJumps:
      type: object
      properties:
        intensity:
          type: number
          format: double
          description: Their mean count (a year)
          maximum: 2
          minimum: 0
        mean:
          type: number
          format: double
          description: The mean of a jump's logarithm (decimal)
          maximum: 0.2
          minimum: -0.7
        volatility:
          type: number
          format: double
          description: The deviation of a jump's logarithm (decimal)
          maximum: 0.6
          minimum: 0.01
    InputProblem:
      type: object
      properties:
        code:
          type:
          - string
          - "null"
          enum:
          - out-of-range
          - implausible-rate
          - wrong-sum
          - null
        column:
          type:
          - string
          - "null"
        detail:
          type: string
        facts:
          anyOf:
          - $ref: "#/components/schemas/InputProblemFacts"
          - type: "null"
        file:
          type:
          - string
          - "null"
        line:
          type:
          - integer
          - "null"
          format: int64
        parameter:
          type:
          - string
          - "null"
        pointer:
          type:
          - string
          - "null"
      required:
      - detail
    InputProblemFacts:
      type: object
      properties:
        maximum:
          type:
          - number
          - "null"
          format: double
        minimum:
          type:
          - number
          - "null"
          format: double
        value:
          type: number
          format: double
      required:
      - value
    LineageStep:
      type: object
      properties:
        files:
          type: array
          items:
            $ref: "#/components/schemas/ReadingFile"
        from:
          anyOf:
          - $ref: "#/components/schemas/LineageStepSource"
          - type: "null"
        kind:
          type: string
          enum:
          - generated
          - imported
          - selected
          - varied
          - derived
          - nested
        reconstructed:
          type:
          - boolean
          - "null"
        request: {}
      required:
      - files
      - kind
    LineageStepSource:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - "null"
      required:
      - id
    LossReserve:
      type: object
      properties:
        allocation:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Shares by series, which sum to 1 and are restored every year"
        assets:
          type: number
          format: double
          description: The assets at the start
        payments:
          type: array
          description: The payment at the end of each year
          items:
            type: number
            format: double
    LossReserveRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/LossReserve"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - loss-reserve
      required:
      - product
    MarketConsistentRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - market-consistent
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/ConsistentParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    MarketExposure:
      type: object
      properties:
        confidence:
          type: number
          format: double
          description: The percentile of the loss that the capital covers
          maximum: 100
          minimum: 0
        month:
          type: integer
          format: int32
          description: "The month at which they are valued. If absent: 12, or the\
            \ last if the set is shorter"
          minimum: 1
        positions:
          type: array
          description: "The positions, each as {series, amount}. If absent: short\
            \ one unit of the set's first index"
          items:
            $ref: "#/components/schemas/MarketExposurePosition"
    MarketExposureCapital:
      type: object
      properties:
        covariance:
          type: number
          format: double
        positions:
          type: array
          items:
            $ref: "#/components/schemas/MarketExposurePositionCapital"
        simulated:
          type: number
          format: double
        summed:
          type: number
          format: double
      required:
      - covariance
      - positions
      - simulated
      - summed
    MarketExposurePosition:
      type: object
      properties:
        amount:
          type: number
          format: double
          description: Units held; negative if short
        series:
          type: string
          description: An index of the set
    MarketExposurePositionCapital:
      type: object
      properties:
        amount:
          type: number
          format: double
        capital:
          type: number
          format: double
        exposure:
          type: number
          format: double
        series:
          type: string
        share:
          type:
          - number
          - "null"
          format: double
      required:
      - amount
      - capital
      - exposure
      - series
    MarketExposureRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/MarketExposure"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - market-exposure
      required:
      - product
    MarketGbmRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - market-gbm
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/MarketParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    MarketParameters:
      type: object
      properties:
        assets:
          type: array
          description: "The assets, each as {name, spot, forwards, volatilities}"
          items:
            $ref: "#/components/schemas/MarketParametersAsset"
        correlation:
          type: array
          description: "Correlations between the assets' shocks. If absent: none"
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: -1
        interpolation:
          type: string
          description: How the nulls among the forwards and volatilities are filled
          enum:
          - linear
          - geometric
        rateCorrelation:
          type: number
          format: double
          description: Correlation of the short rate's shock with that of each asset
          maximum: 1
          minimum: -1
        shockFirstMonth:
          type: boolean
          description: Whether prices are shocked in month 1
        shortRate:
          $ref: "#/components/schemas/MarketParametersShortRate"
          description: Cox-Ingersoll-Ross short rate
        volatilityQuotes:
          type: string
          description: "What a volatility is: monthly, that month's own, or implied,\
            \ that of an option which expires then. If absent: monthly"
          enum:
          - monthly
          - implied
    MarketParametersAsset:
      type: object
      properties:
        forwards:
          type: array
          description: "Forward prices by month from 1; null for a gap. If absent:\
            \ the spot"
          items:
            type:
            - number
            - "null"
            format: double
            exclusiveMinimum: 0
        name:
          type: string
          description: The name of its series
        spot:
          type: number
          format: double
          description: The price at month 0
          exclusiveMinimum: 0
        volatilities:
          type: array
          description: Volatilities by month from 1; null for a gap (decimal a year)
          items:
            type:
            - number
            - "null"
            format: double
            maximum: 5
            minimum: 0
    MarketParametersShortRate:
      type: object
      properties:
        mean:
          type: number
          format: double
          description: Level to which it reverts (decimal a year)
          maximum: 0.99
          minimum: 0
        speed:
          type: number
          format: double
          description: Reversion speed (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value in months 0 and 1 (decimal a year)
          maximum: 0.99
          minimum: 0
        volatility:
          type: number
          format: double
          description: "Volatility, before scaling by the root of the rate (a year)"
          minimum: 0
    Marks:
      type: object
      properties:
        labels:
          type: array
          description: "Up to 20 labels, which replace the old ones"
          items:
            type: string
        locked:
          type: boolean
          description: "A locked one cannot be deleted, and outlives the retention\
            \ period"
        name:
          type: string
          description: A new name
    MeanReversionPoint:
      type: object
      properties:
        unrounded:
          type: number
          format: double
        value:
          type: number
          format: double
        warnings:
          type: array
          items:
            type: string
      required:
      - unrounded
      - value
      - warnings
    MeanReverting:
      type: object
      properties:
        mean:
          type: number
          format: double
          description: Level to which it reverts (decimal)
          maximum: 0.99
          minimum: -0.99
        speed:
          type: number
          format: double
          description: Reversion speed; 12 closes the gap in one step (a year)
          maximum: 12
          minimum: 0
        start:
          type: number
          format: double
          description: Value at month 0 (decimal)
          maximum: 0.99
          minimum: -0.99
        volatility:
          type: number
          format: double
          description: Volatility (decimal a year)
          maximum: 5
          minimum: 0
    ModelDescription:
      type: object
      properties:
        curve:
          type: string
          enum:
          - none
          - optional
          - required
          - log-long-rate
        defaultMonths:
          type: integer
          format: int32
        defaultPreset:
          type: string
        defaultScenarios:
          type: integer
          format: int32
        defaultSeries:
          type: array
          items:
            type: string
        defaultStep:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
        description:
          type: string
        example: {}
        features:
          type: array
          items:
            type: string
            enum:
            - discount-curve
            - sobol
            - volatility-shift
            - swaption-fit
            - currencies
        measure:
          type:
          - string
          - "null"
          enum:
          - real-world
          - risk-neutral
          - deterministic
          - mixed
          - unknown
          - null
        name:
          type: string
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/ParameterDescription"
        presets:
          type: array
          items:
            $ref: "#/components/schemas/ModelDescriptionPresetDescription"
        random:
          type: boolean
        series:
          type: array
          items:
            $ref: "#/components/schemas/Series"
      required:
      - curve
      - defaultMonths
      - defaultPreset
      - defaultScenarios
      - defaultSeries
      - defaultStep
      - description
      - features
      - name
      - parameters
      - presets
      - random
      - series
    ModelDescriptionPresetDescription:
      type: object
      properties:
        curve:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
        description:
          type: string
        name:
          type: string
        parameters: {}
        valuationDate:
          type:
          - string
          - "null"
          format: date
      required:
      - description
      - name
    ModelList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ModelDescription"
      required:
      - items
    NestingRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: "Whether inner scenarios 2k-1 and 2k get opposite shocks. Default:\
            \ true"
        commonNumbers:
          type: boolean
          description: "Whether every node takes the same random numbers, those of\
            \ market-consistent. Default: false"
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The par yields of every node, if the outer set has none (decimal\
            \ a year)"
        curveShift:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.2
            minimum: -0.2
          description: "Added to each node's yields, by tenor. A variant may give\
            \ one decimal (decimal a year)"
        hold:
          type: array
          description: "Other outer series, which stay as they are at the node"
          items:
            type: string
        indexShift:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.95
            minimum: -0.95
          description: "By index, the share by which it moves just after the node\
            \ (decimal)"
        inner:
          type: integer
          format: int32
          description: "The scenarios of each node. Default: 2"
          minimum: 1
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        nodeMonths:
          type: array
          description: "The months of the nodes: stored ones, before the horizon.\
            \ Default: 12"
          items:
            type: integer
            format: int32
            minimum: 0
        outerScenarios:
          type: array
          description: "The numbers of the outer scenarios. Default: all"
          items:
            type: integer
            format: int32
            minimum: 1
        parameters:
          description: "As for market-consistent. Each index names an outer one, and\
            \ by default there are none"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "A preset of market-consistent. With neither this nor parameters,\
            \ an outer economy goes on in its risk-neutral measure"
        seed:
          type:
          - integer
          - string
          format: int64
          description: Any 64-bit integer. If absent one is drawn
        series:
          type: array
          description: "The series to store. Default: the ten yields, the indices\
            \ and deflator"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Default: the outer set's"
          enum:
          - month
          - quarter
          - half-year
          - year
        volatilityShift:
          $ref: "#/components/schemas/VariantShiftsVolatilityShift"
          description: Added to the inner model's volatilities
        years:
          type: integer
          format: int32
          description: "The horizon in years, counted from month 0. Default: 30"
          minimum: 1
    NewYork7Parameters:
      type: object
    NewYork7Request:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - new-york-7
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/NewYork7Parameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    NewYorkLetterParameters:
      type: object
      properties:
        floor:
          type: string
          description: "Of scenarios 5 to 7: each tenor's start less half the 5-year's,\
            \ or half of each tenor's own start"
          enum:
          - parallel
          - proportionate
    NewYorkLetterRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - new-york-letter
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/NewYorkLetterParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    NodeList:
      type: object
      properties:
        nodes:
          type: array
          items:
            $ref: "#/components/schemas/NodesNodeRow"
      required:
      - nodes
    NodeValuationsCheckResults:
      type: object
      properties:
        results:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The loss of each of its scenarios
        set:
          type: string
          description: Its id
      required:
      - results
      - set
    NodeValuationsNodeResults:
      type: object
      properties:
        check:
          $ref: "#/components/schemas/NodeValuationsCheckResults"
          description: "For proxy: the set that checkRequest made, and its results"
        level:
          type: number
          format: double
          description: "Of the value at risk and the CTE, in percent. Default: 99.5"
          maximum: 99.9
          minimum: 70
        method:
          type: string
          description: "average takes each node's mean, and proxy a regression of\
            \ those means. Default: proxy"
          enum:
          - average
          - proxy
        nodeMonth:
          type: integer
          format: int32
          description: "The month of the nodes, where the set has several"
          minimum: 0
        ownVariables:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "For proxy: further variables, by name and outer scenario"
        results:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The loss of each scenario, by its number: its flows up to\
            \ the node, and the deflated ones after it. Larger is worse"
        variables:
          type: array
          description: "For proxy: series, read at the node. An index enters by its\
            \ logarithm. Default: the indices, exchange rates and price levels, and\
            \ the yields of 1, 10 and 30 years"
          items:
            type: string
      required:
      - results
    NodeValuationsNodeValues:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        checkRequest:
          anyOf:
          - $ref: "#/components/schemas/NestingRequest"
          - type: "null"
        cte:
          $ref: "#/components/schemas/TailFigure"
        level:
          type: number
          format: double
        mean:
          type: number
          format: double
        method:
          type: string
          enum:
          - average
          - proxy
        nodeMonth:
          type: integer
          format: int32
        passed:
          type:
          - boolean
          - "null"
        proxy:
          anyOf:
          - $ref: "#/components/schemas/Proxy"
          - type: "null"
        proxyError:
          type:
          - number
          - "null"
          format: double
        reading:
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
        valueAtRisk:
          $ref: "#/components/schemas/TailFigure"
        warnings:
          type: array
          items:
            type: string
      required:
      - assumptions
      - cte
      - level
      - mean
      - method
      - nodeMonth
      - valueAtRisk
      - warnings
    NodesNodeRow:
      type: object
      properties:
        inner:
          type: integer
          format: int32
        nodeMonth:
          type: integer
          format: int32
        outerScenario:
          type: integer
          format: int32
        scenario:
          type: integer
          format: int32
      required:
      - inner
      - nodeMonth
      - outerScenario
      - scenario
    OwnCriteria:
      type: object
      properties:
        tests:
          type: array
          description: The tests. One with both bounds gives two lines
          items:
            $ref: "#/components/schemas/OwnCriteriaTest"
      required:
      - tests
    OwnCriteriaTest:
      type: object
      properties:
        above:
          type: number
          format: double
          description: "Tests the share of the scenarios above this value, from 0\
            \ to 1"
        below:
          type: number
          format: double
          description: Tests the share of the scenarios below this value
        max:
          type: number
          format: double
          description: The greatest value that passes
        measure:
          type: string
          description: "level (the default), a measure of the path so far, or one\
            \ of an index's returns"
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
        min:
          type: number
          format: double
          description: The least value that passes
        month:
          type: integer
          format: int32
          description: A stored month
          minimum: 0
        name:
          type: string
          description: "A name for the test, which its lines repeat"
        percentile:
          type: number
          format: double
          description: "The percentile that is tested, from 0 to 100. Or give above,\
            \ below or statistic"
          maximum: 100
          minimum: 0
        period:
          type: integer
          format: int32
          description: "The months over which a period-return is taken. Default: 12"
          minimum: 1
        series:
          type: string
          description: "A series of the set, or spread"
        statistic:
          type: string
          description: "Tests the mean or the standard deviation, in place of a percentile"
          enum:
          - mean
          - deviation
      required:
      - month
      - series
    ParameterDescription:
      type: object
      properties:
        choices:
          type:
          - array
          - "null"
          items:
            type: string
        default: {}
        max:
          type:
          - number
          - "null"
          format: double
        meaning:
          type: string
        min:
          type:
          - number
          - "null"
          format: double
        name:
          type: string
        type:
          type: string
          enum:
          - number
          - integer
          - boolean
          - string
          - date
          - time
          - seed
          - term
          - choice
          - list
          - map
          - tree
          - record
        unit:
          type: string
      required:
      - meaning
      - name
      - type
      - unit
    ParentComparison:
      type: object
      properties:
        id:
          type: string
        percentiles:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        result:
          $ref: "#/components/schemas/Result"
        selectionPercentiles:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
      required:
      - id
      - percentiles
      - result
      - selectionPercentiles
    ParetoTail:
      type: object
      properties:
        cte:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        exceedances:
          type: integer
          format: int32
        scale:
          type: number
          format: double
        shape:
          type: number
          format: double
        share:
          type: number
          format: double
        threshold:
          type: number
          format: double
      required:
      - cte
      - exceedances
      - scale
      - shape
      - share
      - threshold
    Pick:
      type: object
      properties:
        scenario:
          type: integer
          format: int32
        weight:
          type: number
          format: double
      required:
      - scenario
      - weight
    PickList:
      type: object
      properties:
        order:
          type:
          - array
          - "null"
          items:
            type: integer
            format: int32
        picks:
          type: array
          items:
            $ref: "#/components/schemas/Pick"
        quality:
          $ref: "#/components/schemas/Quality"
      required:
      - picks
      - quality
    PresetChange:
      type: object
      properties:
        pointer:
          type: string
        preset: {}
        value: {}
      required:
      - pointer
    Preview:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        firstValues:
          type: array
          items:
            $ref: "#/components/schemas/PreviewValues"
        problems:
          type: array
          items:
            $ref: "#/components/schemas/InputProblem"
        reading:
          $ref: "#/components/schemas/Reading"
        warnings:
          type: array
          items:
            type: string
        whole:
          type: boolean
      required:
      - assumptions
      - firstValues
      - problems
      - reading
      - warnings
      - whole
    PreviewValues:
      type: object
      properties:
        series:
          type: string
        times:
          type: array
          items:
            type: string
        values:
          type: array
          items:
            type: number
            format: double
      required:
      - series
      - times
      - values
    Problem:
      type: object
      properties:
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: "#/components/schemas/InputProblem"
        status:
          type: integer
          format: int32
        title:
          type: string
        type:
          type: string
      required:
      - detail
      - errors
      - status
      - title
      - type
    ProductDescription:
      type: object
      properties:
        name:
          type: string
          enum:
          - loss-reserve
          - term-life
          - variable-annuity
          - rate-guarantee
          - european-calls
          - market-exposure
          - supplied
          - proxy
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/ParameterDescription"
      required:
      - name
      - parameters
    ProductList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ProductDescription"
      required:
      - items
    Projection:
      type: object
      properties:
        details:
          anyOf:
          - $ref: "#/components/schemas/VariableAnnuityShares"
          - $ref: "#/components/schemas/EuropeanCallsPrice"
          - $ref: "#/components/schemas/MarketExposureCapital"
          - type: "null"
        parameters: {}
        parent:
          anyOf:
          - $ref: "#/components/schemas/ParentComparison"
          - type: "null"
        pareto:
          anyOf:
          - $ref: "#/components/schemas/ParetoTail"
          - type: "null"
        product:
          type: string
          enum:
          - loss-reserve
          - term-life
          - variable-annuity
          - rate-guarantee
          - european-calls
          - market-exposure
          - supplied
          - proxy
        result:
          $ref: "#/components/schemas/Result"
        stages:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ProjectionsStage"
        values:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
        warnings:
          type: array
          items:
            type: string
        years:
          type: array
          items:
            $ref: "#/components/schemas/YearRow"
      required:
      - product
      - result
      - warnings
      - years
    ProjectionRequest:
      discriminator:
        mapping:
          european-calls: "#/components/schemas/EuropeanCallsRequest"
          loss-reserve: "#/components/schemas/LossReserveRequest"
          market-exposure: "#/components/schemas/MarketExposureRequest"
          proxy: "#/components/schemas/ProxyRequest"
          rate-guarantee: "#/components/schemas/RateGuaranteeRequest"
          supplied: "#/components/schemas/SuppliedRequest"
          term-life: "#/components/schemas/TermLifeRequest"
          variable-annuity: "#/components/schemas/VariableAnnuityRequest"
        propertyName: product
      oneOf:
      - $ref: "#/components/schemas/LossReserveRequest"
      - $ref: "#/components/schemas/TermLifeRequest"
      - $ref: "#/components/schemas/VariableAnnuityRequest"
      - $ref: "#/components/schemas/RateGuaranteeRequest"
      - $ref: "#/components/schemas/EuropeanCallsRequest"
      - $ref: "#/components/schemas/MarketExposureRequest"
      - $ref: "#/components/schemas/SuppliedRequest"
      - $ref: "#/components/schemas/ProxyRequest"
    ProjectionsStage:
      type: object
      properties:
        cte:
          type: object
          additionalProperties:
            type: number
            format: double
        picks:
          type: integer
          format: int32
      required:
      - cte
      - picks
    Proxy:
      type: object
      properties:
        month:
          type: integer
          format: int32
          description: The month at which the variables are read
          minimum: 0
        ownVariables:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "The variables that are no series: by name, each scenario's\
            \ value by its number"
        terms:
          type: array
          description: As /node-values gives them
          items:
            $ref: "#/components/schemas/ProxyProxyTerm"
        variables:
          type: array
          description: As /node-values gives them
          items:
            $ref: "#/components/schemas/ProxyProxyVariable"
    ProxyProxyTerm:
      type: object
      properties:
        coefficient:
          type: number
          format: double
          description: Multiplies their product
        powers:
          type: array
          description: The power of each variable's z
          items:
            type: integer
            format: int32
            maximum: 10
            minimum: 0
    ProxyProxyVariable:
      type: object
      properties:
        centre:
          type: number
          format: double
          description: Subtracted from x
        log:
          type: boolean
          description: Whether x is its logarithm
        max:
          type: number
          format: double
          description: The greatest
        min:
          type: number
          format: double
          description: The least x that the fit saw
        name:
          type: string
          description: "A series, or one of ownVariables"
        scale:
          type: number
          format: double
          description: Divides what is left
          exclusiveMinimum: 0
    ProxyRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/Proxy"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - proxy
      required:
      - product
    PublishedCurveEntry:
      type: object
      properties:
        code:
          type: string
        date:
          type: string
          format: date
        exact:
          type: boolean
        name:
          type: string
        volatilityAdjustment:
          type: boolean
      required:
      - code
      - date
      - exact
      - name
      - volatilityAdjustment
    Quality:
      type: object
      properties:
        cte:
          type: array
          items:
            $ref: "#/components/schemas/QualityCteLine"
        effectiveSize:
          type: number
          format: double
        meanCteError:
          type: object
          additionalProperties:
            type: number
            format: double
        percentiles:
          type: array
          items:
            $ref: "#/components/schemas/QualityPercentileLine"
        worstCteError:
          type: object
          additionalProperties:
            type: number
            format: double
      required:
      - cte
      - effectiveSize
      - meanCteError
      - percentiles
      - worstCteError
    QualityCteLine:
      type: object
      properties:
        error:
          type: number
          format: double
        level:
          type: number
          format: double
        parent:
          type: number
          format: double
        payoff:
          type: string
        selection:
          type: number
          format: double
        series:
          type: string
      required:
      - error
      - level
      - parent
      - payoff
      - selection
      - series
    QualityPercentileLine:
      type: object
      properties:
        month:
          type: integer
          format: int32
        parent:
          type: number
          format: double
        percentile:
          type: number
          format: double
        selection:
          type: number
          format: double
        series:
          type: string
      required:
      - month
      - parent
      - percentile
      - selection
      - series
    RateGuarantee:
      type: object
      properties:
        balance:
          type: number
          format: double
          description: The annuity's balance at the start
          minimum: 0
        floor:
          type: number
          format: double
          description: "The guaranteed rate, annual effective. The series is converted\
            \ to that basis (decimal a year)"
          maximum: 0.49
          minimum: -0.1
        runOff:
          type: number
          format: double
          description: The share of it that leaves each year (decimal a year)
          maximum: 1
          minimum: 0
        series:
          type: string
          description: The rate that is credited and that discounts
        years:
          type: integer
          format: int32
          description: "The years to project. If absent: the set's, up to 30"
          maximum: 100
          minimum: 1
    RateGuaranteeRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/RateGuarantee"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - rate-guarantee
      required:
      - product
    Reading:
      type: object
      properties:
        currency:
          type:
          - string
          - "null"
        files:
          type: array
          items:
            $ref: "#/components/schemas/ReadingFile"
        measure:
          type:
          - string
          - "null"
          enum:
          - real-world
          - risk-neutral
          - deterministic
          - mixed
          - unknown
          - null
        options:
          type: object
          additionalProperties:
            type: string
        otherTables:
          type: array
          items:
            $ref: "#/components/schemas/ReadingOther"
        tables:
          type: array
          items:
            $ref: "#/components/schemas/TableReading"
      required:
      - files
      - options
      - otherTables
      - tables
    ReadingFile:
      type: object
      properties:
        name:
          type: string
        sha256:
          type:
          - string
          - "null"
        size:
          type: integer
          format: int64
      required:
      - name
      - size
    ReadingOther:
      type: object
      properties:
        file:
          type: string
        headerRow:
          type:
          - integer
          - "null"
          format: int64
        reason:
          type: string
        sheet:
          type:
          - string
          - "null"
      required:
      - file
      - reason
    RebalancedPortfolio:
      type: object
      properties:
        fee:
          type: number
          format: double
          description: A step of h years takes the factor (1 - fee)^h (decimal a year)
          maximum: 0.1
          minimum: 0
        pays:
          type: string
          description: "A series of cashFlows, whose amounts are withdrawn from all\
            \ holdings in proportion as they fall due"
        rebalance:
          type: string
          description: "When it goes back to its weights. Default: step, which is\
            \ at each stored date"
          enum:
          - step
          - quarter
          - year
          - never
        start:
          type: number
          format: double
          description: "Its value at month 0. Default: 1"
          exclusiveMinimum: 0
        weights:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Each holding's share, by its series. They sum to 1, and may\
            \ be negative"
    Regimes:
      type: object
      properties:
        mean1:
          type: number
          format: double
          description: Mean return in the calm regime (decimal a month)
        mean2:
          type: number
          format: double
          description: Mean return in the volatile regime (decimal a month)
        switch1:
          type: number
          format: double
          description: Chance of leaving the calm regime (a month)
          maximum: 1
          minimum: 0
        switch2:
          type: number
          format: double
          description: Chance of leaving the volatile regime (a month)
          maximum: 1
          minimum: 0
        volatility1:
          type: number
          format: double
          description: Deviation of the return in the calm regime (decimal a month)
          maximum: 2
          minimum: 0
        volatility2:
          type: number
          format: double
          description: Deviation of the return in the volatile regime (decimal a month)
          maximum: 2
          minimum: 0
    Result:
      type: object
      properties:
        cte:
          type: object
          additionalProperties:
            type: number
            format: double
        mean:
          type: number
          format: double
        standardErrors:
          $ref: "#/components/schemas/ResultErrors"
        stdDev:
          type:
          - number
          - "null"
          format: double
      required:
      - cte
      - mean
      - standardErrors
    ResultErrors:
      type: object
      properties:
        cte:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        mean:
          type:
          - number
          - "null"
          format: double
      required:
      - cte
    Results:
      type: object
      properties:
        results:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The loss of every scenario that has been run, by its number.\
            \ Larger is worse"
      required:
      - results
    RolledBond:
      type: object
      properties:
        currency:
          type: string
          description: "The currency of the curve, and so of the fund. Default: the\
            \ set's own"
        frequency:
          type: integer
          format: int32
          description: "0 for a zero-coupon bond, which is the default, or the coupons\
            \ a year of a bond at par"
          maximum: 2
          minimum: 0
        spread:
          type: number
          format: double
          description: Added to the annual spot rates. Nothing defaults (decimal a
            year)
          maximum: 0.2
          minimum: -0.05
        term:
          type:
          - string
          - number
          description: "The bond's term when it is bought, as 10y. One step is cash"
    ScenarioRequest:
      discriminator:
        mapping:
          academy-2008: "#/components/schemas/Academy2008Request"
          academy-airg: "#/components/schemas/AcademyAirgRequest"
          academy-c3p1: "#/components/schemas/AcademyC3p1Request"
          cas-soa: "#/components/schemas/CasSoaRequest"
          economy: "#/components/schemas/EconomyRequest"
          equity-lognormal: "#/components/schemas/EquityLognormalRequest"
          equity-rsln2: "#/components/schemas/EquityRsln2Request"
          equity-slv: "#/components/schemas/EquitySlvRequest"
          goes-form: "#/components/schemas/GoesFormRequest"
          market-consistent: "#/components/schemas/MarketConsistentRequest"
          market-gbm: "#/components/schemas/MarketGbmRequest"
          new-york-7: "#/components/schemas/NewYork7Request"
          new-york-letter: "#/components/schemas/NewYorkLetterRequest"
          vm20-exclusion: "#/components/schemas/Vm20ExclusionRequest"
          wilkie: "#/components/schemas/WilkieRequest"
        propertyName: model
      oneOf:
      - $ref: "#/components/schemas/AcademyAirgRequest"
      - $ref: "#/components/schemas/Academy2008Request"
      - $ref: "#/components/schemas/AcademyC3p1Request"
      - $ref: "#/components/schemas/GoesFormRequest"
      - $ref: "#/components/schemas/CasSoaRequest"
      - $ref: "#/components/schemas/EquityLognormalRequest"
      - $ref: "#/components/schemas/EquityRsln2Request"
      - $ref: "#/components/schemas/EquitySlvRequest"
      - $ref: "#/components/schemas/MarketGbmRequest"
      - $ref: "#/components/schemas/MarketConsistentRequest"
      - $ref: "#/components/schemas/NewYork7Request"
      - $ref: "#/components/schemas/NewYorkLetterRequest"
      - $ref: "#/components/schemas/Vm20ExclusionRequest"
      - $ref: "#/components/schemas/EconomyRequest"
      - $ref: "#/components/schemas/WilkieRequest"
    ScenarioSet:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        base:
          type:
          - string
          - "null"
        changedFromPreset:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/PresetChange"
        createdAt:
          type: string
          format: date-time
        currency:
          type:
          - string
          - "null"
        driftAdjustments:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: number
              format: double
        error:
          anyOf:
          - $ref: "#/components/schemas/Problem"
          - type: "null"
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
        id:
          type: string
        labels:
          type: array
          items:
            type: string
        lineage:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LineageStep"
        links:
          type: object
          additionalProperties:
            type: string
        locked:
          type: boolean
        measure:
          type:
          - string
          - "null"
          enum:
          - real-world
          - risk-neutral
          - deterministic
          - mixed
          - unknown
          - null
        months:
          type:
          - integer
          - "null"
          format: int32
        name:
          type:
          - string
          - "null"
        origin:
          type: string
          enum:
          - generated
          - imported
          - selected
          - derived
          - nested
        parent:
          type:
          - string
          - "null"
        programVersion:
          type: string
        progress:
          type: number
          format: double
        reading:
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
        request: {}
        scenarios:
          type:
          - integer
          - "null"
          format: int32
        series:
          type: array
          items:
            $ref: "#/components/schemas/Series"
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        step:
          type:
          - string
          - "null"
          enum:
          - month
          - quarter
          - half-year
          - year
          - null
        warnings:
          type: array
          items:
            type: string
        weighted:
          type: boolean
      required:
      - assumptions
      - createdAt
      - id
      - labels
      - links
      - locked
      - origin
      - programVersion
      - progress
      - series
      - status
      - warnings
      - weighted
    SelectionRequest:
      type: object
      properties:
        criteria:
          type: array
          description: "For tail: the subset passes every test of these criteria that\
            \ its parent passes"
          items:
            type: string
            enum:
            - academy-rates-2008
            - academy-equity-2005
            - academy-dispersion
            - naic-goes
        firstPivot:
          type: integer
          format: int32
          description: "For pivot: the number of the scenario to start from. Default:\
            \ drawn from the seed"
          minimum: 1
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        level:
          type: number
          format: double
          description: "For adaptive: the level of the CTE. Default: 90"
          maximum: 99
          minimum: 50
        like:
          type: string
          description: "For given: the id of a selection whose numbers and weights\
            \ to take"
        method:
          type: string
          description: "significance is the Academy's picker, pivot is Chueh's, clara\
            \ is k-medoids, tail is made for CTE, adaptive learns from your own results,\
            \ and given takes picks that you have"
          enum:
          - significance
          - pivot
          - clara
          - tail
          - adaptive
          - given
        methodVersion:
          type: integer
          format: int32
          description: "The version of the method. Only tail has a version 2, which\
            \ is recommended. Default: 1, or 2 with criteria or weights"
          maximum: 2
          minimum: 1
        name:
          type: string
          description: A name for the selection
        ownCriteria:
          $ref: "#/components/schemas/OwnCriteria"
          description: "For tail: tests of your own, as POST /calibration takes them,\
            \ which the subset passes if its parent does"
        picks:
          type: array
          description: "For given: the scenarios and their weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        results:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "For adaptive: the loss of every scenario that has been run\
            \ so far, by its number. Larger is worse"
        scores:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "For tail and adaptive: your own proxy of the loss in every\
            \ scenario, by its number"
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. Default: 0, so that the same request gives\
            \ the same picks"
        series:
          type: array
          description: "The series to look at. Default: the 1-year yield and the main\
            \ index, else the first that is no deflator or factor; significance takes\
            \ one, by default rate_20y; version 2 of tail and adaptive take each kind\
            \ of fund, rate_1y and rate_20y"
          items:
            type: string
        size:
          type: integer
          format: int32
          description: How many scenarios to pick. The method 'given' takes it from
            its picks
          minimum: 1
        weights:
          type: string
          description: "For tail: equal gives an unweighted set"
          enum:
          - equal
      required:
      - method
    SelectionRequestPick:
      type: object
      properties:
        scenario:
          type: integer
          format: int32
          description: The scenario's number
          minimum: 1
        weight:
          type: number
          format: double
          description: "Default: the same for all. They are scaled to sum to 1"
          exclusiveMinimum: 0
          maximum: 1000000000000000
    Series:
      type: object
      properties:
        basis:
          type:
          - string
          - "null"
          enum:
          - bond-equivalent
          - annual-spot
          - continuous-spot
          - annual-par
          - null
        currency:
          type:
          - string
          - "null"
        fund:
          type:
          - string
          - "null"
          enum:
          - equity-us
          - equity-intl
          - equity-small
          - equity-aggressive
          - fund-money
          - fund-govt
          - fund-corp
          - fund-fixed
          - fund-balanced
          - null
        kind:
          type: string
          enum:
          - rate
          - index
          - return
          - other
        name:
          type: string
        rating:
          type:
          - string
          - "null"
        role:
          type:
          - string
          - "null"
          enum:
          - yield
          - bond-price
          - real-yield
          - spread
          - deflator
          - exchange-rate
          - price-level
          - total-return
          - price-index
          - state
          - other
          - null
        term:
          type:
          - string
          - "null"
      required:
      - kind
      - name
    SeriesRatio:
      type: object
      properties:
        of:
          type: string
          description: The series above the line
        to:
          type: string
          description: "The divisor, which must never reach 0"
    SeriesReading:
      type: object
      properties:
        basis:
          type:
          - string
          - "null"
          enum:
          - bond-equivalent
          - annual-spot
          - continuous-spot
          - annual-par
          - null
        currency:
          type:
          - string
          - "null"
        heading:
          type: string
        kind:
          type:
          - string
          - "null"
          enum:
          - rate
          - index
          - return
          - other
          - null
        name:
          type: string
        positions:
          type: array
          items:
            type: integer
            format: int32
        role:
          type:
          - string
          - "null"
          enum:
          - yield
          - bond-price
          - real-yield
          - spread
          - deflator
          - exchange-rate
          - price-level
          - total-return
          - price-index
          - state
          - other
          - null
        tenor:
          type:
          - string
          - "null"
        term:
          type:
          - string
          - "null"
        units:
          type:
          - string
          - "null"
          enum:
          - percent
          - decimal
          - as-given
          - null
        values:
          type:
          - string
          - "null"
      required:
      - heading
      - name
      - positions
    SetPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ScenarioSet"
        nextCursor:
          type:
          - string
          - "null"
      required:
      - items
    ShockCorrelations:
      type: object
      properties:
        dividendLargeStocks:
          type: number
          format: double
          description: The dividend yield and large stocks
          maximum: 1
          minimum: -1
        inflationDividend:
          type: number
          format: double
          description: Inflation and the dividend yield
          maximum: 1
          minimum: -1
        inflationMedical:
          type: number
          format: double
          description: Inflation and medical inflation
          maximum: 1
          minimum: -1
        inflationRealShort:
          type: number
          format: double
          description: Inflation and the real short rate
          maximum: 1
          minimum: -1
        others:
          type: array
          description: "Any other pairs, as {first, second, correlation}; they win\
            \ over the fields above"
          items:
            $ref: "#/components/schemas/ShockCorrelationsPair"
        realShortRealLong:
          type: number
          format: double
          description: The real short and long rates
          maximum: 1
          minimum: -1
        stockRegimes:
          type: number
          format: double
          description: The regimes of large and small stocks
          maximum: 1
          minimum: -1
        stockReturns:
          type: number
          format: double
          description: The returns of large and small stocks
          maximum: 1
          minimum: -1
    ShockCorrelationsPair:
      type: object
      properties:
        correlation:
          type: number
          format: double
          description: Their correlation
          maximum: 1
          minimum: -1
        first:
          type: string
          description: One shock
          enum:
          - inflation
          - real-short
          - real-long
          - large-regime
          - small-regime
          - large-return
          - small-return
          - dividend-yield
          - real-estate
          - unemployment
          - medical-inflation
        second:
          type: string
          description: Another
          enum:
          - inflation
          - real-short
          - real-long
          - large-regime
          - small-regime
          - large-return
          - small-return
          - dividend-yield
          - real-estate
          - unemployment
          - medical-inflation
    SignedIn:
      type: object
      properties:
        name:
          type: string
      required:
      - name
    SpotStress:
      type: object
      properties:
        shock:
          type: string
          description: "A shock of Solvency II's standard formula, by the rules before\
            \ 2027"
          enum:
          - solvency-ii-up
          - solvency-ii-down
        spotShift:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.2
            minimum: -0.2
          description: "Added to the spot rates, by tenor: linear between the tenors,\
            \ and flat beyond them (decimal a year)"
    Statistics:
      type: object
      properties:
        rows:
          type: array
          items:
            $ref: "#/components/schemas/StatisticsRow"
        warnings:
          type: array
          items:
            type: string
      required:
      - rows
      - warnings
    StatisticsRow:
      type: object
      properties:
        count:
          type: integer
          format: int64
        dispersion:
          type:
          - number
          - "null"
          format: double
        kurtosis:
          type:
          - number
          - "null"
          format: double
        max:
          type:
          - number
          - "null"
          format: double
        mean:
          type:
          - number
          - "null"
          format: double
        min:
          type:
          - number
          - "null"
          format: double
        month:
          type: integer
          format: int32
        percentiles:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        series:
          type: string
        skewness:
          type:
          - number
          - "null"
          format: double
        stdDev:
          type:
          - number
          - "null"
          format: double
      required:
      - count
      - month
      - percentiles
      - series
    Supplied:
      type: object
      properties:
        values:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The loss in every scenario, by its number"
    SuppliedRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/Supplied"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - supplied
      required:
      - product
    SurfaceFitLine:
      type: object
      properties:
        error:
          type: number
          format: double
        expiry:
          type: string
        modelVolatility:
          type: number
          format: double
        strike:
          type: number
          format: double
        volatility:
          type: number
          format: double
        weight:
          type: number
          format: double
      required:
      - error
      - expiry
      - modelVolatility
      - strike
      - volatility
      - weight
    SurfaceFitOptionQuote:
      type: object
      properties:
        expiry:
          type:
          - string
          - number
          description: "When the option expires, as 6m or 5y"
        strike:
          type: number
          format: double
          description: "As a share of today's price. Default: the forward (share of\
            \ the price)"
          maximum: 20
          minimum: 0.05
        volatility:
          type: number
          format: double
          description: Black's volatility (decimal a year)
          exclusiveMinimum: 0
          maximum: 1.5
        weight:
          type: number
          format: double
          description: "Its weight in the fit. Default: 1"
          maximum: 1000000
          minimum: 0
      required:
      - expiry
      - volatility
    SurfaceFitParameters:
      type: object
      properties:
        heston:
          $ref: "#/components/schemas/IndexParametersHeston"
        jumps:
          anyOf:
          - $ref: "#/components/schemas/IndexParametersJumps"
          - type: "null"
      required:
      - heston
    SurfaceFitRequest:
      type: object
      properties:
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "In place of discountCurve: Treasury-style par yields (decimal\
            \ a year)"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "Today's curve, in the index's currency"
        dividendYield:
          type: number
          format: double
          description: "The index's continuous yield. Default: 0 (decimal a year)"
          maximum: 0.2
          minimum: 0
        factorCorrelation:
          type: number
          format: double
          description: Of two factors' drivers
          maximum: 1
          minimum: -1
        factors:
          type: array
          description: "That currency's factors, as the set will have them. Default:\
            \ rates stand still"
          items:
            $ref: "#/components/schemas/ConsistentParametersFactor"
        jumps:
          type: boolean
          description: "Whether to fit jumps too. Default: false"
        options:
          type: array
          description: The market's volatilities
          items:
            $ref: "#/components/schemas/SurfaceFitOptionQuote"
        rateCorrelation:
          type: number
          format: double
          description: "Of the index and the driver rates. Default: 0"
          maximum: 1
          minimum: -1
        valuationDate:
          type: string
          format: date
          description: "The date of the curve, where a dataset has several"
      required:
      - options
    SurfaceFitResult:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        bounds:
          type: array
          items:
            type: string
        longVolatility:
          type: number
          format: double
        options:
          type: array
          items:
            $ref: "#/components/schemas/SurfaceFitLine"
        parameters:
          $ref: "#/components/schemas/SurfaceFitParameters"
        rmsError:
          type: number
          format: double
        warnings:
          type: array
          items:
            type: string
      required:
      - assumptions
      - bounds
      - longVolatility
      - options
      - parameters
      - rmsError
      - warnings
    SwaptionFitLine:
      type: object
      properties:
        error:
          type: number
          format: double
        expiry:
          type: string
        modelVolatility:
          type: number
          format: double
        tenor:
          type: string
        volatility:
          type: number
          format: double
        weight:
          type: number
          format: double
      required:
      - error
      - expiry
      - modelVolatility
      - tenor
      - volatility
      - weight
    SwaptionFitParameters:
      type: object
      properties:
        correlation:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        factors:
          type: array
          items:
            $ref: "#/components/schemas/ConsistentParametersFactor"
      required:
      - correlation
      - factors
    SwaptionFitResult:
      type: object
      properties:
        assumptions:
          type: array
          items:
            type: string
        bounds:
          type: array
          items:
            type: string
        parameters:
          $ref: "#/components/schemas/SwaptionFitParameters"
        rmsError:
          type: number
          format: double
        swaptions:
          type: array
          items:
            $ref: "#/components/schemas/SwaptionFitLine"
        warnings:
          type: array
          items:
            type: string
      required:
      - assumptions
      - bounds
      - parameters
      - rmsError
      - swaptions
      - warnings
    SwaptionQuote:
      type: object
      properties:
        expiry:
          type:
          - string
          - number
          description: "When the option expires, as 5y"
        tenor:
          type:
          - string
          - number
          description: "The length of the swap, as 10y"
        volatility:
          type: number
          format: double
          description: "The normal volatility: 66 bp is 0.0066"
          exclusiveMinimum: 0
        weight:
          type: number
          format: double
          description: "Its weight in a fit. Default: 1"
          maximum: 1000000
          minimum: 0
      required:
      - expiry
      - tenor
      - volatility
    TableReading:
      type: object
      properties:
        changes:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - month-zero-added
            - times-raised
            - numbers-raised
            - renumbered
        columns:
          type: array
          items:
            $ref: "#/components/schemas/TableReadingColumn"
        file:
          type: string
        firstRow:
          type: integer
          format: int64
        headerRows:
          type: array
          items:
            type: integer
            format: int64
        knownAs:
          type:
          - string
          - "null"
        lastRow:
          type:
          - integer
          - "null"
          format: int64
        layout:
          type: string
          enum:
          - long
          - tidy
          - scenario-rows
          - scenario-columns
          - series-rows
          - months-across
        missing:
          type: array
          items:
            type: string
        scenarioNames:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
        series:
          type: array
          items:
            $ref: "#/components/schemas/SeriesReading"
        sheet:
          type:
          - string
          - "null"
        time:
          $ref: "#/components/schemas/TableReadingTime"
        verbatimHeadings:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
        width:
          type: integer
          format: int32
      required:
      - columns
      - file
      - firstRow
      - headerRows
      - layout
      - missing
      - series
      - time
      - width
    TableReadingColumn:
      type: object
      properties:
        heading:
          type: string
        lastPosition:
          type:
          - integer
          - "null"
          format: int32
        position:
          type: integer
          format: int32
        role:
          type: string
          enum:
          - scenario
          - time
          - weight
          - variable
          - value
          - ignored
      required:
      - heading
      - position
      - role
    TableReadingTime:
      type: object
      properties:
        dateOrder:
          type:
          - string
          - "null"
        origin:
          type:
          - string
          - "null"
        step:
          type:
          - string
          - "null"
          enum:
          - month
          - quarter
          - half-year
          - year
          - null
        unit:
          type: string
          enum:
          - month
          - quarter
          - half-year
          - year
          - date
          - position
      required:
      - unit
    TailEstimate:
      type: object
      properties:
        cte:
          type: number
          format: double
        equivalentRandomRuns:
          type:
          - integer
          - "null"
          format: int64
        level:
          type: number
          format: double
        lower:
          type: number
          format: double
        proxy:
          $ref: "#/components/schemas/BatchDesignFit"
        reading:
          anyOf:
          - $ref: "#/components/schemas/Reading"
          - type: "null"
        results:
          type: object
          additionalProperties:
            type: number
            format: double
        runs:
          type: integer
          format: int32
        standardError:
          type: number
          format: double
        upper:
          type: number
          format: double
        valueAtRisk:
          type: number
          format: double
        warnings:
          type: array
          items:
            type: string
      required:
      - cte
      - level
      - lower
      - proxy
      - results
      - runs
      - standardError
      - upper
      - valueAtRisk
      - warnings
    TailFigure:
      type: object
      properties:
        bias:
          type:
          - number
          - "null"
          format: double
        estimate:
          type: number
          format: double
        lower:
          type:
          - number
          - "null"
          format: double
        standardError:
          type:
          - number
          - "null"
          format: double
        upper:
          type:
          - number
          - "null"
          format: double
      required:
      - estimate
    TermLife:
      type: object
      properties:
        allocation:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Shares by series, which sum to 1 and are restored every year"
        face:
          type: number
          format: double
          description: The death benefit
          minimum: 0
        mortality:
          type: array
          description: The chance of death in each year of the term
          items:
            type: number
            format: double
            maximum: 1
            minimum: 0
        premium:
          type: number
          format: double
          description: The single premium
          minimum: 0
    TermLifeRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/TermLife"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - term-life
      required:
      - product
    TestResult:
      type: object
      properties:
        benchmark:
          type:
          - number
          - "null"
          format: double
        bound:
          type: number
          format: double
        margin:
          type: number
          format: double
        measure:
          type: string
          enum:
          - level
          - period-return
          - annualized-return
          - geometric-average
          - running-minimum
          - running-maximum
        month:
          type: integer
          format: int32
        name:
          type:
          - string
          - "null"
        passed:
          type: boolean
        percentile:
          type: number
          format: double
        pooled:
          type: boolean
        series:
          type: string
        side:
          type: string
          enum:
          - at-most
          - at-least
        standardError:
          type:
          - number
          - "null"
          format: double
        statistic:
          type: string
          enum:
          - percentile
          - share-above
          - share-below
          - dispersion
          - mean
          - deviation
        threshold:
          type:
          - number
          - "null"
          format: double
        value:
          type: number
          format: double
      required:
      - bound
      - margin
      - measure
      - month
      - passed
      - percentile
      - pooled
      - series
      - side
      - statistic
      - value
    VariableAnnuity:
      type: object
      properties:
        accountValue:
          type: number
          format: double
          description: "The account at the start. If absent: the premium"
          exclusiveMinimum: 0
        allocation:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "In place of series. Shares by series, which sum to 1 and are\
            \ restored every year"
        assumptions:
          $ref: "#/components/schemas/AnnuityAssumptions"
          description: Assumptions
        discount:
          type: string
          description: "In place of the discount rate: the series that discounts along\
            \ each scenario, such as deflator"
        duration:
          type: number
          format: double
          description: The years since issue (years)
          maximum: 100
          minimum: 0
        guarantee:
          type: string
          description: The guarantee
          enum:
          - gmdb-rop
          - gmdb-rollup
          - gmdb-ratchet
          - gmdb-max
          - gmdb-edb
          - gmib-rollup
          - gmib-max
        guaranteeBase:
          type: number
          format: double
          description: "The guarantee's base at the start. If absent: the premium\
            \ rolled up to the duration, or for a ratchet the account if higher"
          exclusiveMinimum: 0
        issueAge:
          type: number
          format: double
          description: The age at issue
          maximum: 120
          minimum: 0
        metric:
          type: string
          description: "The loss: the present value of the guarantee's payments, or\
            \ the greatest present value of accumulated deficiency"
          enum:
          - claims
          - deficiency
        premium:
          type: number
          format: double
          description: "The premium that was paid. If absent: the guarantee's base\
            \ less its roll-up, else 50,000"
          exclusiveMinimum: 0
        ratchetBase:
          type: number
          format: double
          description: "In place of guaranteeBase: the ratchet's own base at the start"
          exclusiveMinimum: 0
        rollUpBase:
          type: number
          format: double
          description: "In place of guaranteeBase: the roll-up's own base at the start"
          exclusiveMinimum: 0
        series:
          type: string
          description: "The index that the account follows. If absent: equity_us,\
            \ else the first investment"
        years:
          type: integer
          format: int32
          description: The years to project
          maximum: 100
          minimum: 1
    VariableAnnuityRequest:
      type: object
      properties:
        compareWithParent:
          type: boolean
          description: "For a selection: whether to run the product on its parent\
            \ too"
        cteLevels:
          type: array
          description: "The levels of the CTE. Default: 70, 90 and 98"
          items:
            type: number
            format: double
            maximum: 100
            minimum: 0
        parameters:
          $ref: "#/components/schemas/VariableAnnuity"
        paretoAbove:
          type: number
          format: double
          description: "Adds a generalised Pareto fit of the losses above this percentile,\
            \ such as 85"
          maximum: 99.9
          minimum: 0
        perScenario:
          type: boolean
          description: Whether to give each scenario's loss
        product:
          type: string
          enum:
          - variable-annuity
      required:
      - product
    VariableAnnuityShares:
      type: object
      properties:
        accountValue:
          type: number
          format: double
        shareOfAccountValue:
          $ref: "#/components/schemas/Result"
      required:
      - accountValue
      - shareOfAccountValue
    VariantRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        commonNumbers:
          type: boolean
          description: "Whether every node takes the same random numbers, those of\
            \ market-consistent. Default: false"
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        curveShift:
          description: "Added to the start curve: a decimal, or a map by tenor that\
            \ is interpolated between its tenors"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        hold:
          type: array
          description: "Other outer series, which stay as they are at the node"
          items:
            type: string
        indexShift:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.95
            minimum: -0.95
          description: "By index, the share by which it moves just after the node\
            \ (decimal)"
        inner:
          type: integer
          format: int32
          description: "The scenarios of each node. Default: 2"
          minimum: 1
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          description: "The model's name, from GET /v1/models"
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        nodeMonths:
          type: array
          description: "The months of the nodes: stored ones, before the horizon.\
            \ Default: 12"
          items:
            type: integer
            format: int32
            minimum: 0
        outerScenarios:
          type: array
          description: "The numbers of the outer scenarios. Default: all"
          items:
            type: integer
            format: int32
            minimum: 1
        parameters:
          description: Overrides of the preset. Records merge field by field; a list
            or a map replaces the whole
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        shiftCurrency:
          type: string
          description: "For economy: the currency whose curve is shifted or shocked.\
            \ Default: the base"
        shock:
          type: string
          description: "For such a model, in place of spotShift: a shock of Solvency\
            \ II's standard formula"
          enum:
          - solvency-ii-up
          - solvency-ii-down
        spotShift:
          description: "For a model on a discount curve: added to the finished curve's\
            \ annual spot rates, as a decimal or a map by tenor"
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        volatilityShift:
          $ref: "#/components/schemas/VariantShiftsVolatilityShift"
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
    VariantShiftsVolatilityShift:
      type: object
      properties:
        indices:
          type: number
          format: double
          description: "Added to each index's volatility, or to each of its implied\
            \ ones (decimal a year)"
          maximum: 0.5
          minimum: -0.5
        rates:
          type: number
          format: double
          description: Added to each factor's volatility (decimal a year)
          maximum: 0.05
          minimum: -0.05
    Views:
      type: object
      properties:
        correlation:
          type: array
          description: In place of the market's correlation
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 1
              minimum: -1
        currencies:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ViewsOfCurrency"
          description: "By currency: its yields, realYield, inflation, spreadLevel\
            \ and exchangeRate"
        drivers:
          type: array
          description: The names of its correlation's rows
          items:
            type: string
        indices:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ViewsOfIndex"
          description: "By index: its expectedReturn and volatility"
    ViewsOfCurrency:
      type: object
      properties:
        exchangeRate:
          $ref: "#/components/schemas/ViewsOfExchangeRate"
          description: Of its value in the base currency
        inflation:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.3
            minimum: -0.05
          description: "The mean log growth of prices as a rate, each up to its date,\
            \ and the last for ever (decimal a year)"
        realYield:
          $ref: "#/components/schemas/ViewsYieldPath"
          description: The expected path of a real yield
        spreadLevel:
          type: number
          format: double
          description: "The long-run mean of the credit clock's speed, which is 1\
            \ today. Default: 1"
          exclusiveMinimum: 0
          maximum: 10
        yields:
          type: array
          description: "One expected path, or two with two factors"
          items:
            $ref: "#/components/schemas/ViewsYieldPath"
    ViewsOfExchangeRate:
      type: object
      properties:
        drift:
          type: number
          format: double
          description: "Its mean log growth, as a rate (decimal a year)"
          maximum: 0.2
          minimum: -0.2
        volatility:
          type: number
          format: double
          description: In place of the market's (decimal a year)
          exclusiveMinimum: 0
          maximum: 1
    ViewsOfIndex:
      type: object
      properties:
        basis:
          type: string
          description: "arithmetic is each year's mean return, geometric the mean\
            \ log growth as a rate, and over-cash the mean growth of the index over\
            \ cash. Default: arithmetic"
          enum:
          - arithmetic
          - geometric
          - over-cash
        expectedReturn:
          type: number
          format: double
          description: "Its total return, in its own currency (decimal a year)"
          maximum: 0.3
          minimum: -0.2
        keepSkew:
          type: boolean
          description: "Whether it keeps its heston and jumps, scaled to this volatility.\
            \ Default: it is lognormal"
        volatility:
          type: number
          format: double
          description: Of its log return over cash (decimal a year)
          exclusiveMinimum: 0
          maximum: 1
    ViewsYieldPath:
      type: object
      properties:
        expected:
          type: object
          additionalProperties:
            type: number
            format: double
            maximum: 0.3
            minimum: -0.1
          description: "Its mean at future dates. It is linear from today's through\
            \ these, and then constant (decimal a year)"
        tenor:
          type:
          - string
          - number
          description: The term of the annual spot rate
    Vm20ExclusionParameters:
      type: object
      properties:
        beta1:
          type: number
          format: double
          description: Reversion strength of the log 20-year yield (a month)
          maximum: 1
          minimum: 0
        beta2:
          type: number
          format: double
          description: Reversion strength of the spread (a month)
          maximum: 1
          minimum: 0
        beta3:
          type: number
          format: double
          description: Reversion strength of the log volatility (a month)
          maximum: 1
          minimum: 0
        clamp:
          type: string
          description: "What the soft bounds hold: the yield after its drift, or,\
            \ as in the workbook before April 2016, last month's yield"
          enum:
          - after-drift
          - before-drift
        initialVolatility:
          type: number
          format: double
          description: Volatility of the log 20-year yield at the start (a month)
          minimum: 0
        maxLongRate:
          type: number
          format: double
          description: "Soft cap of the 20-year yield: it binds before the shock (decimal\
            \ a year)"
          exclusiveMinimum: 0
        meanReversionPoint:
          type: number
          format: double
          description: "Level to which the 20-year yield reverts. If absent, it follows\
            \ from the history or the valuation year (decimal a year)"
          exclusiveMinimum: 0
          maximum: 0.49
        minLongRate:
          type: number
          format: double
          description: "Soft floor of the 20-year yield: it binds before the shock\
            \ (decimal a year)"
          exclusiveMinimum: 0
        phi:
          type: number
          format: double
          description: Pull of the 20-year yield on the spread
        psi:
          type: number
          format: double
          description: Pull of the spread on the 20-year yield
        rho12:
          type: number
          format: double
          description: Correlation of the 20-year and spread shocks
          maximum: 1
          minimum: -1
        rho13:
          type: number
          format: double
          description: Correlation of the 20-year and volatility shocks
          maximum: 1
          minimum: -1
        rho23:
          type: number
          format: double
          description: Correlation of the spread and volatility shocks
          maximum: 1
          minimum: -1
        sigma2:
          type: number
          format: double
          description: "Volatility of the spread, before scaling by the 20-year yield\
            \ (a month)"
          minimum: 0
        sigma3:
          type: number
          format: double
          description: Volatility of the log volatility (a month)
          minimum: 0
        tau2:
          type: number
          format: double
          description: "Target of the spread, 20-year less 1-year (decimal a year)"
          maximum: 0.49
          minimum: -0.49
        tau3:
          type: number
          format: double
          description: Target volatility of the log 20-year yield (a month)
          minimum: 0
        theta:
          type: number
          format: double
          description: Power of the 20-year yield that scales the spread's volatility
        yields:
          type: string
          description: "Bond-equivalent par yields, or annual effective spot rates\
            \ bootstrapped from them"
          enum:
          - par
          - spot
    Vm20ExclusionRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - vm20-exclusion
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/Vm20ExclusionParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    VolatileEquity:
      type: object
      properties:
        a:
          type: number
          format: double
          description: Mean log return at no volatility (decimal a year)
        b:
          type: number
          format: double
          description: Change of the mean log return with the volatility
        c:
          type: number
          format: double
          description: Change of the mean log return with the variance
        initialVolatility:
          type: number
          format: double
          description: Volatility at the start (a year)
          minimum: 0
        maxVolatility:
          type: number
          format: double
          description: Greatest volatility (a year)
          minimum: 0
        minVolatility:
          type: number
          format: double
          description: Least volatility (a year)
          minimum: 0
        phi:
          type: number
          format: double
          description: Reversion strength of the log volatility (a month)
          maximum: 1
          minimum: 0
        sigmaV:
          type: number
          format: double
          description: Volatility of the log volatility (a month)
          minimum: 0
        softMaxVolatility:
          type: number
          format: double
          description: Cap on the volatility before its shock (a year)
          minimum: 0
        tau:
          type: number
          format: double
          description: Target volatility (a year)
          minimum: 0
    WilkieParameters:
      type: object
      properties:
        ca:
          type: array
          description: The weights of the real yield's last one to three years
          items:
            type: number
            format: double
            maximum: 3
            minimum: -3
        cd:
          type: number
          format: double
          description: The weight of this year's inflation in the consols' moving
            average of it
          maximum: 1
          minimum: 0
        cmu:
          type: number
          format: double
          description: The median real yield of consols (decimal a year)
          exclusiveMinimum: 0
          maximum: 0.3
        csd:
          type: number
          format: double
          description: The deviation of the consols' shock
          maximum: 1
          minimum: 0
        cy:
          type: number
          format: double
          description: The weight of the shock to the dividend yield in that yield's
            logarithm
          maximum: 5
          minimum: -5
        db:
          type: number
          format: double
          description: The weight of last year's shock to dividends
          maximum: 5
          minimum: -5
        dd:
          type: number
          format: double
          description: The weight of this year's inflation in the dividends' moving
            average of it
          maximum: 1
          minimum: 0
        dmu:
          type: number
          format: double
          description: The mean real growth of dividends (decimal a year)
          maximum: 0.3
          minimum: -0.2
        dsd:
          type: number
          format: double
          description: The deviation of the dividends' shock
          maximum: 1
          minimum: 0
        dw:
          type: number
          format: double
          description: The weight of that average in the growth of dividends
          maximum: 5
          minimum: -5
        dy:
          type: number
          format: double
          description: The weight of last year's shock to the yield in that growth
          maximum: 5
          minimum: -5
        qa:
          type: number
          format: double
          description: The weight of last year's inflation
          maximum: 1
          minimum: -1
        qmu:
          type: number
          format: double
          description: The mean force of inflation (decimal a year)
          maximum: 0.3
          minimum: -0.2
        qsd:
          type: number
          format: double
          description: The deviation of inflation's shock (decimal a year)
          maximum: 0.3
          minimum: 0
        start:
          $ref: "#/components/schemas/WilkieParametersConditions"
          description: Today's values. Each that is left out is neutral
        ya:
          type: number
          format: double
          description: The weight of last year's yield
          maximum: 1
          minimum: -1
        ymu:
          type: number
          format: double
          description: The dividend yield without inflation (decimal a year)
          exclusiveMinimum: 0
          maximum: 0.3
        ysd:
          type: number
          format: double
          description: The deviation of the yield's shock
          maximum: 1
          minimum: 0
        yw:
          type: number
          format: double
          description: The weight of inflation in the dividend yield's logarithm
          maximum: 5
          minimum: -5
    WilkieParametersConditions:
      type: object
      properties:
        consolsYield:
          type: number
          format: double
          description: "The consols' yield, which must lie above qmu (decimal a year)"
          exclusiveMinimum: 0
          maximum: 0.3
        dividendYield:
          type: number
          format: double
          description: The dividend yield (decimal a year)
          exclusiveMinimum: 0
          maximum: 0.3
        inflation:
          type: number
          format: double
          description: "Last year's force of inflation. Default: qmu (decimal a year)"
          maximum: 0.3
          minimum: -0.2
    WilkieRequest:
      type: object
      properties:
        antithetic:
          type: boolean
          description: Whether scenarios 2k-1 and 2k get opposite shocks
        curve:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Treasury-style par yields at month 0, bond-equivalent, by\
            \ tenor (decimal a year)"
        derivations:
          type: array
          description: "Bodies of /derivations, which are applied in turn before the\
            \ set is stored"
          items:
            $ref: "#/components/schemas/DerivationRequest"
        discountCurve:
          $ref: "#/components/schemas/DiscountCurve"
          description: "For market-consistent and economy, in place of curve: swap,\
            \ par or zero rates in any currency, or a curve of EIOPA's"
        history:
          type: string
          description: "A dataset's id. It supplies the mean reversion point, and\
            \ the curve unless one is given. It needs valuationDate"
        labels:
          type: array
          description: Up to 20 labels for the set. They are no part of its request
          items:
            type: string
        model:
          type: string
          enum:
          - wilkie
        months:
          type: integer
          format: int32
          description: "The horizon in months, in place of years"
          minimum: 1
        name:
          type: string
          description: A name for the set
        parameters:
          $ref: "#/components/schemas/WilkieParameters"
        picks:
          type: array
          description: "Only these of the scenarios are simulated and stored, with\
            \ these weights"
          items:
            $ref: "#/components/schemas/SelectionRequestPick"
        precision:
          type: string
          description: "How values are stored. Default: double"
          enum:
          - double
          - float
        preset:
          type: string
          description: "One of the model's presets. Default: its first"
        replicates:
          type: integer
          format: int32
          description: "For sobol: how many independent replicates the scenarios form.\
            \ Default: 16"
          maximum: 1024
          minimum: 1
        sampling:
          type: string
          description: "sobol is for market-consistent and economy, and excludes antithetic.\
            \ Default: random"
          enum:
          - random
          - sobol
        scenarios:
          type: integer
          format: int32
          description: "How many scenarios. Default: 10,000"
          minimum: 1
        seed:
          type:
          - integer
          - string
          format: int64
          description: "Any 64-bit integer. If absent one is drawn, but academy-airg\
            \ then gives the workbook's own scenarios"
        series:
          type: array
          description: "The series to store; rates and funds name those groups. Default:\
            \ the model's defaultSeries, and rates for the three academy- models"
          items:
            type: string
        step:
          type: string
          description: "The stored step. Simulation is always monthly, and a coarser\
            \ step samples it. Default: month, but year for wilkie"
          enum:
          - month
          - quarter
          - half-year
          - year
        valuationDate:
          type: string
          format: date
          description: The date of month 0
        years:
          type: integer
          format: int32
          description: "The horizon in years. Default: 30, or the model's own"
          minimum: 1
      required:
      - model
    YearRow:
      type: object
      properties:
        count:
          type: integer
          format: int64
        dispersion:
          type:
          - number
          - "null"
          format: double
        kurtosis:
          type:
          - number
          - "null"
          format: double
        max:
          type:
          - number
          - "null"
          format: double
        mean:
          type:
          - number
          - "null"
          format: double
        min:
          type:
          - number
          - "null"
          format: double
        negativeShare:
          type: number
          format: double
        percentiles:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
        skewness:
          type:
          - number
          - "null"
          format: double
        stdDev:
          type:
          - number
          - "null"
          format: double
        tailMean:
          type: number
          format: double
        year:
          type: integer
          format: int32
      required:
      - count
      - negativeShare
      - percentiles
      - tailMean
      - year
  securitySchemes:
    bearer:
      description: "An API key or an OIDC token, where the service is set up to need\
        \ one"
      scheme: bearer
      type: http
