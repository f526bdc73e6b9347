# UNTESTED: this image has not been built. From the repository's root:
#   docker build -f deploy/Dockerfile -t rcteach .
#   docker run --init -p 8866:8866 -e RCTEACH_PASSWORD=… rcteach
FROM python:3.12-slim
COPY . /src
RUN pip install --no-cache-dir --constraint /src/requirements.lock "/src[hub]" \
    && useradd --create-home --uid 1000 student
USER 1000
WORKDIR /home/student
EXPOSE 8866
CMD ["rcteach", "serve", "--host", "0.0.0.0", "--port", "8866", "--no-browser"]
