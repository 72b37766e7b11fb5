# For the HTTP modes: with Discord's gateway, every replica would receive every question.
# The settings come from a Secret named compound-bot. Point your Ingress at the Service.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: compound-bot
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: compound-bot
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: compound-bot
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # The pause below, and 30 s for the bot's own shutdown.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: bot
          # Build deploy/Dockerfile, push it to your registry, and name it here.
          image: compound-bot:0.1.0
          envFrom:
            - secretRef:
                name: compound-bot
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "3000"
          ports:
            - name: http
              containerPort: 3000
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # Gives the Service time to drop this pod before it stops listening.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests:
              cpu: 500m
              memory: 512Mi
            limits:
              memory: 768Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
---
apiVersion: v1
kind: Service
metadata:
  name: compound-bot
spec:
  selector:
    app.kubernetes.io/name: compound-bot
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: compound-bot
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: compound-bot
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 80
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: compound-bot
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: compound-bot
