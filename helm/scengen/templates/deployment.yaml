{{- $stateless := include "scengen.stateless" . }}
{{- $auth := .Values.auth }}
{{- if and (not $stateless) (or .Values.autoscaling.enabled (gt (int .Values.replicas) 1)) }}
{{- fail "Several replicas cannot share embedded storage: set database.url and storage.address" }}
{{- end }}
{{- if eq (empty (or $auth.apiKeys $auth.existingSecret $auth.oidcIssuer)) (not $auth.none) }}
{{- fail "Set either auth.apiKeys, auth.existingSecret or auth.oidcIssuer, or else auth.none" }}
{{- end }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "scengen.metadata" . | nindent 2 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicas }}
  {{- end }}
  strategy:
    # Only one process at a time may open the volume.
    type: {{ if $stateless }}RollingUpdate{{ else }}Recreate{{ end }}
  selector:
    matchLabels:
      {{- include "scengen.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "scengen.selector" . | nindent 8 }}
      annotations:
        checksum/secret: {{ include (print .Template.BasePath "/secret.yaml") . | sha256sum }}
        {{- with .Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- with .Values.serviceAccountName }}
      serviceAccountName: {{ . }}
      {{- end }}
      automountServiceAccountToken: false
      # A service named scengen would otherwise set SCENGEN_* variables of its own.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      imagePullSecrets: {{ toJson .Values.image.pullSecrets }}
      nodeSelector: {{ toJson .Values.nodeSelector }}
      tolerations: {{ toJson .Values.tolerations }}
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: scengen
          image: "{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}"
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          ports:
            - name: http
              containerPort: 8080
            - name: probes
              containerPort: 8081
          {{- $settings := dict
            "SCENGEN_AUTH" (ternary "none" "" $auth.none)
            "SCENGEN_OIDC_ISSUER" $auth.oidcIssuer
            "SCENGEN_OIDC_AUDIENCE" $auth.oidcAudience
            "SPRING_DATASOURCE_URL" .Values.database.url
            "SPRING_DATASOURCE_USERNAME" (and .Values.database.url .Values.database.username)
            "SPRING_DATASOURCE_HIKARI_MAXIMUM_POOL_SIZE" (and .Values.database.url .Values.database.connections)
            "SCENGEN_PROBE_PORT" "8081"
            "SCENGEN_STORAGE" .Values.storage.address
            "SCENGEN_S3_ENDPOINT" .Values.storage.endpoint
            "AWS_REGION" .Values.storage.region }}
          env:
            {{- range $name, $value := mergeOverwrite $settings .Values.env }}
            {{- if $value }}
            - name: {{ $name }}
              value: {{ $value | quote }}
            {{- end }}
            {{- end }}
          envFrom:
            {{- range list (include "scengen.name" .) $auth.existingSecret .Values.database.existingSecret .Values.storage.existingSecret | compact | uniq }}
            - secretRef:
                name: {{ . }}
            {{- end }}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: probes}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: probes}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            # A pod stays in service while the database or the bucket is down, so that clients get its 503 and Retry-After.
            httpGet: {path: /actuator/health/serving, port: probes}
            timeoutSeconds: 5
          lifecycle:
            # Lets the service stop routing to the pod before the pod stops listening.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            {{- $scratch := ternary (dict "requests" (dict "ephemeral-storage" .Values.scratchSize)) dict (not (empty $stateless)) }}
            {{- toYaml (merge (deepCopy .Values.resources) $scratch) | nindent 12 }}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          {{- if $stateless }}
          emptyDir: {}
          {{- else }}
          persistentVolumeClaim:
            claimName: {{ include "scengen.name" . }}
          {{- end }}
