apiVersion: v2
name: scengen
description: An economic scenario generator for actuaries
type: application
version: 0.3.0
appVersion: "0.3.0"
