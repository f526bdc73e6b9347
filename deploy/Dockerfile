# UNTESTED: this image has not been built. From the repository's root:
#   docker build -f deploy/Dockerfile -t rcteach .
#   docker run --init -p 8866:8866 -e RCTEACH_PASSWORD=… rcteach
FROM python:3.12-slim
# The JupyterHub of the chart in helm-values.yaml, in place of the lock's.
ARG JUPYTERHUB=5.5
COPY . /src
RUN grep -v '^jupyterhub==' /src/requirements.lock >/tmp/constraints.txt \
    && pip install --no-cache-dir --constraint /tmp/constraints.txt "/src[hub]" "jupyterhub==${JUPYTERHUB}.*" \
    && useradd --create-home --uid 1000 student
ENV RCTEACH_CONTAINER=1
USER 1000
WORKDIR /home/student
EXPOSE 8866
CMD ["rcteach", "serve", "--host", "0.0.0.0", "--port", "8866", "--no-browser"]
