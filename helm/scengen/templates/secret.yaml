apiVersion: v1
kind: Secret
metadata:
  {{- include "scengen.metadata" . | nindent 2 }}
data:
  {{- with .Values.auth.apiKeys }}
  SCENGEN_API_KEYS: {{ b64enc . }}
  {{- end }}
  {{- with .Values.database.password }}
  SPRING_DATASOURCE_PASSWORD: {{ b64enc . }}
  {{- end }}
