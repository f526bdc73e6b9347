# UNTESTED: these values have not been run on a cluster. They are for the Zero to JupyterHub chart:
#   helm upgrade --install rcteach jupyterhub/jupyterhub --version '^4' --values deploy/helm-values.yaml \
#     --set singleuser.image.name=YOUR_IMAGE --set hub.config.SharedPasswordAuthenticator.user_password=YOUR_PASSWORD
# Build the image from deploy/Dockerfile. Version 4 of the chart runs JupyterHub 5, and so must the image.
# For a later chart, give the image that chart's version with --build-arg JUPYTERHUB=.
hub:
  activeServerLimit: 1000
  config:
    JupyterHub:
      authenticator_class: shared-password # use your institution's authenticator to know who a student is
    Authenticator:
      allow_all: true
singleuser:
  image:
    name: rcteach
    tag: latest
  cmd: [rcteach, serve, --hub, --max-students, "3"]
  uid: 1000
  storage:
    type: none # a student's progress is kept in the browser
  memory:
    guarantee: 256M
    limit: 768M
  cpu:
    guarantee: 0.05
    limit: 1
cull:
  enabled: true
  timeout: 3600
