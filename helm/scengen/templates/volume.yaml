{{- if not (include "scengen.stateless" .) }}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "scengen.metadata" . | nindent 2 }}
  annotations:
    # Uninstalling the chart must not delete the sets.
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  {{- with .Values.persistence.storageClass }}
  storageClassName: {{ . }}
  {{- end }}
  resources:
    requests:
      storage: {{ .Values.persistence.size }}
{{- end }}
