image:
  # Build the image from the Dockerfile, and push it to a registry of your own.
  repository: scengen
  # Default: the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# More than one needs database.url and storage.address.
replicas: 1

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 8
  targetCpuPercent: 70

# Set apiKeys, existingSecret or oidcIssuer; or none, if something else guards the service.
auth:
  # owner:key,owner:key
  apiKeys: ""
  # A secret with the key SCENGEN_API_KEYS.
  existingSecret: ""
  oidcIssuer: ""
  oidcAudience: ""
  none: false

# Without a URL the catalogue is embedded, on the volume.
database:
  url: ""
  username: scengen
  password: ""
  # A secret with the key SPRING_DATASOURCE_PASSWORD.
  existingSecret: ""
  # The most that one pod opens. A pod keeps its connections while it terminates, so a rollout can double the pods.
  # Eight replicas then take 96 of the 97 that PostgreSQL gives out by default.
  connections: 6

# Without an address, s3://bucket/prefix, the files are on the volume.
storage:
  address: ""
  endpoint: ""
  # The bucket's region. Without it, the service asks S3 at each start.
  region: ""
  # A secret with AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY. Without it, the service account's role is used.
  existingSecret: ""

# The volume of a single node. With an external database and bucket there is none.
persistence:
  size: 50Gi
  storageClass: ""

# The local disk that a pod without a volume requests. An import needs up to four times its size while it runs.
scratchSize: 10Gi

serviceAccountName: ""

service:
  type: ClusterIP
  port: 80

resources:
  requests:
    cpu: "2"
    memory: 2Gi
  limits:
    memory: 2Gi

# Any other settings, such as SCENGEN_RETENTION: 90d.
env: {}
podAnnotations: {}
nodeSelector: {}
tolerations: []
