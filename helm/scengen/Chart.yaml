apiVersion: v2
name: scengen
description: An economic scenario generator for actuaries
type: application
version: 0.2.0
appVersion: "0.2.0"
