{{- define "scengen.name" -}}
{{- ternary .Release.Name (printf "%s-scengen" .Release.Name) (contains "scengen" .Release.Name) | trunc 63 | trimSuffix "-" -}}
{{- end -}}

{{- define "scengen.selector" -}}
app.kubernetes.io/name: scengen
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "scengen.metadata" -}}
name: {{ include "scengen.name" . }}
labels:
  {{- include "scengen.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{/* Not empty when a pod holds nothing that must be kept. */}}
{{- define "scengen.stateless" -}}
{{- if and .Values.database.url .Values.storage.address }}true{{ end -}}
{{- end -}}
