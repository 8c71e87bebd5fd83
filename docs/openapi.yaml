openapi: 3.0.3
info:
  title: TOPAAS API
  version: 0.4.0
  description: Score software tasks and keep the assessments. Make a token on your
    profile page.
paths:
  /api/v1/assessments/:
    get:
      operationId: assessments_list
      description: One revision of the answers for a task, with its result.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - in: query
        name: complete
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: due
        schema:
          type: boolean
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          enum:
          - approved
          - draft
          - returned
          - submitted
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: task
        schema:
          type: integer
          format: int64
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: assessments_create
      description: One revision of the answers for a task, with its result.
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssessmentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/:
    get:
      operationId: assessments_retrieve
      description: One revision of the answers for a task, with its result.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: assessments_update
      description: One revision of the answers for a task, with its result.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssessmentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: assessments_partial_update
      description: One revision of the answers for a task, with its result.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAssessmentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: assessments_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/advice/:
    get:
      operationId: assessments_advice_retrieve
      description: How well founded the figure is, and which changes of answer would
        help.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: target
        schema:
          type: number
          format: double
        description: The probability to reach, such as 1e-4.
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Advice'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/approve/:
    post:
      operationId: assessments_approve_create
      description: Not for anybody who wrote, edited or submitted the answers.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/compare/:
    get:
      operationId: assessments_compare_retrieve
      description: This assessment beside another, with each factor's effect on n.
      parameters:
      - in: query
        name: against
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: The assessment to compare with; it is shown as `old`.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/dossier.pdf:
    get:
      operationId: assessments_dossier.pdf_retrieve
      description: The assessment's dossier.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: language
        schema:
          type: string
          enum:
          - en
          - nl
        description: If absent, Accept-Language decides.
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/impact/:
    get:
      operationId: assessments_impact_list
      description: 'Each mission that uses the task: its probability now, and with
        this assessment as the approved one.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Impact'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/recall/:
    post:
      operationId: assessments_recall_create
      description: Takes a submission back, as a draft.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/restore/:
    post:
      operationId: assessments_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/return/:
    post:
      operationId: assessments_return_create
      description: Returns a submission to its authors.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/review/:
    get:
      operationId: assessments_review_retrieve
      description: Its authors, every review step, and what to know before relying
        on the figure.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standing'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/revise/:
    post:
      operationId: assessments_revise_create
      description: Starts a new draft from one that was approved.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/submit/:
    post:
      operationId: assessments_submit_create
      description: Needs a complete result, and evidence for each known answer.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/assessments/{id}/withdraw/:
    post:
      operationId: assessments_withdraw_create
      description: Withdraws an approval. The comment gives the reason.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/attachments/:
    get:
      operationId: attachments_list
      description: Evidence files. Upload as multipart/form-data, while the assessment
        is a draft.
      parameters:
      - in: query
        name: assessment
        schema:
          type: integer
          format: int64
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: factor
        schema:
          type: integer
          format: int64
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachmentList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: attachments_create
      description: Evidence files. Upload as multipart/form-data, while the assessment
        is a draft.
      tags:
      - attachments
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AttachmentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/attachments/{id}/:
    get:
      operationId: attachments_retrieve
      description: Evidence files. Upload as multipart/form-data, while the assessment
        is a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: attachments_destroy
      description: Takes the file off its answer. It stays stored, since the log names
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/attachments/{id}/content/:
    get:
      operationId: attachments_content_retrieve
      description: Evidence files. Upload as multipart/form-data, while the assessment
        is a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/attention/:
    get:
      operationId: attention_list
      description: What the home page lists, topic by topic, with the most pressing
        first.
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
          minimum: 1
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: topic
        schema:
          enum:
          - over_target
          - stale
          - review
          - unassessed
          type: string
          minLength: 1
        description: |-
          * `over_target` - over_target
          * `stale` - stale
          * `review` - review
          * `unassessed` - unassessed
      tags:
      - attention
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttentionItemList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/audit/verify/:
    post:
      operationId: audit_verify_create
      description: Does what `topaas audit verify` does, and logs the verdict. For
        administrators.
      tags:
      - audit
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VerifyRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verdict'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/:
    get:
      operationId: block_diagrams_list
      description: A change of its content is saved as the next version.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: block_diagrams_create
      description: A change of its content is saved as the next version.
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockDiagramRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/:
    get:
      operationId: block_diagrams_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: block_diagrams_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockDiagramRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: block_diagrams_partial_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBlockDiagramRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: block_diagrams_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/compare/:
    get:
      operationId: block_diagrams_compare_list
      description: How two versions differ; by default the current one and the one
        before.
      parameters:
      - in: query
        name: from
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: to
        schema:
          type: integer
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Difference'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/diagram.svg:
    get:
      operationId: block_diagrams_diagram.svg_retrieve
      description: 'The diagram, with all its sheets. Without a parameter: the current
        version, with today''s figures.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
        description: The id of a run that is done; any other gives 409.
      - in: query
        name: version
        schema:
          type: integer
        description: A version's number.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - tree
        description: As the equivalent fault tree.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/export.csv:
    get:
      operationId: block_diagrams_export_csv
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/export.xlsx:
    get:
      operationId: block_diagrams_export_xlsx
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/export.xml:
    get:
      operationId: block_diagrams_export_xml
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/model.json:
    get:
      operationId: block_diagrams_model_json
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/model.xlsx:
    get:
      operationId: block_diagrams_model_xlsx
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/restore/:
    post:
      operationId: block_diagrams_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/runs/:
    get:
      operationId: block_diagrams_runs_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: block_diagrams_runs_create
      description: Queues a run.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequestRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/software-events/:
    get:
      operationId: block_diagrams_software_events_json
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/software-events.csv:
    get:
      operationId: block_diagrams_software_events_csv
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/software-events.xlsx:
    get:
      operationId: block_diagrams_software_events_xlsx
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/software-events.xml:
    get:
      operationId: block_diagrams_software_events_xml
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/versions/:
    get:
      operationId: block_diagrams_versions_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/versions/{number}/:
    get:
      operationId: block_diagrams_version_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - block-diagrams
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/{id}/versions/{number}/restore/:
    post:
      operationId: block_diagrams_versions_restore_create
      description: Saves this version again, as the next one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionCommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/check/:
    post:
      operationId: block_diagrams_check_create
      description: Checks content and stores nothing. Obstacles and warnings are known
        only once there are no errors.
      tags:
      - block-diagrams
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockDiagramCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/block-diagrams/import/:
    post:
      operationId: block_diagrams_import
      description: Reads a model's file as a new model, or as the next version of
        one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
      tags:
      - block-diagrams
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ModelImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedBlockDiagram'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/:
    get:
      operationId: bowties_list
      description: A change of its content is saved as the next version.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: bowties_create
      description: A change of its content is saved as the next version.
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BowtieRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/:
    get:
      operationId: bowties_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: bowties_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BowtieRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: bowties_partial_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBowtieRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: bowties_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/compare/:
    get:
      operationId: bowties_compare_list
      description: How two versions differ; by default the current one and the one
        before.
      parameters:
      - in: query
        name: from
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: to
        schema:
          type: integer
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Difference'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/diagram.svg:
    get:
      operationId: bowties_diagram.svg_retrieve
      description: 'The diagram, with all its sheets. Without a parameter: the current
        version, with today''s figures.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
        description: The id of a run that is done; any other gives 409.
      - in: query
        name: version
        schema:
          type: integer
        description: A version's number.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - tree
        description: As the equivalent fault tree.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/export.csv:
    get:
      operationId: bowties_export_csv
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/export.xlsx:
    get:
      operationId: bowties_export_xlsx
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/export.xml:
    get:
      operationId: bowties_export_xml
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/model.json:
    get:
      operationId: bowties_model_json
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/model.xlsx:
    get:
      operationId: bowties_model_xlsx
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/restore/:
    post:
      operationId: bowties_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/runs/:
    get:
      operationId: bowties_runs_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: bowties_runs_create
      description: Queues a run.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequestRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/software-events/:
    get:
      operationId: bowties_software_events_json
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/software-events.csv:
    get:
      operationId: bowties_software_events_csv
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/software-events.xlsx:
    get:
      operationId: bowties_software_events_xlsx
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/software-events.xml:
    get:
      operationId: bowties_software_events_xml
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/versions/:
    get:
      operationId: bowties_versions_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/versions/{number}/:
    get:
      operationId: bowties_version_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - bowties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/{id}/versions/{number}/restore/:
    post:
      operationId: bowties_versions_restore_create
      description: Saves this version again, as the next one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionCommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/check/:
    post:
      operationId: bowties_check_create
      description: Checks content and stores nothing. Obstacles and warnings are known
        only once there are no errors.
      tags:
      - bowties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BowtieCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/bowties/import/:
    post:
      operationId: bowties_import
      description: Reads a model's file as a new model, or as the next version of
        one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
      tags:
      - bowties
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ModelImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedBowtie'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/calibration/:
    get:
      operationId: calibration_retrieve
      description: The model against experts and against observations; and, apart
        from those, the report's cases.
      parameters:
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, all your projects.
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, the one that most current assessments use.
      tags:
      - calibration
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/calibration/export.csv:
    get:
      operationId: calibration_export.csv_retrieve
      description: Every assessment revision in your projects, archived ones included.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - in: query
        name: complete
        schema:
          type: boolean
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          default: standard
          minLength: 1
        description: |-
          excel-nl: semicolons, decimal commas and a BOM.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: query
        name: due
        schema:
          type: boolean
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - in: query
        name: status
        schema:
          type: string
          enum:
          - approved
          - draft
          - returned
          - submitted
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: task
        schema:
          type: integer
          format: int64
      tags:
      - calibration
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/calibration/factors/:
    get:
      operationId: calibration_factors_retrieve
      description: 'For each factor: the spread of the current assessments'' answers,
        and its score against the outcome.'
      parameters:
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, all your projects.
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, the one that most current assessments use.
      tags:
      - calibration
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationFactors'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/calibration/plots/{name}.{extension}:
    get:
      operationId: calibration_plots_._retrieve
      description: A plot, in the language of Accept-Language.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - png
          - svg
        required: true
      - in: query
        name: factor
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: For `spread` and `outcome`.
      - in: path
        name: name
        schema:
          type: string
          enum:
          - expert
          - observed
          - outcome
          - reference
          - spread
        required: true
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, all your projects.
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: If absent, the one that most current assessments use.
      tags:
      - calibration
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/calibration/refit/:
    post:
      operationId: calibration_refit_create
      description: Fit a published scheme's scores to the observations. For administrators.
        A gain makes a draft scheme.
      tags:
      - calibration
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefitOrderRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refit'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/:
    get:
      operationId: components_list
      description: One item of a project, with the figures of its kind. Wherever it
        is used, it is the same event.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - fixed
          - hidden
          - mission
          - on_demand
          - revealed
        description: |-
          * `fixed` - Fixed probability
          * `revealed` - Revealed failure, repaired
          * `hidden` - Hidden failure, found by tests
          * `on_demand` - Fails on demand, tested
          * `mission` - Not repaired during the mission
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComponentList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: components_create
      description: One item of a project, with the figures of its kind. Wherever it
        is used, it is the same event.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/:
    get:
      operationId: components_retrieve
      description: One item of a project, with the figures of its kind. Wherever it
        is used, it is the same event.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: components_update
      description: One item of a project, with the figures of its kind. Wherever it
        is used, it is the same event.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: components_partial_update
      description: One item of a project, with the figures of its kind. Wherever it
        is used, it is the same event.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedComponentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: components_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/adopt/:
    post:
      operationId: components_adopt_create
      description: Makes the MTBF from the failure records the component's own, with
        those records as its source.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MtbfAdoptionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/estimate/:
    get:
      operationId: components_estimate_retrieve
      description: The MTBF and availability that a component's failure records give,
        pooled, with a chi-square interval.
      parameters:
      - in: query
        name: confidence
        schema:
          type: number
          format: double
          maximum: 0.999
          minimum: 0.5
          default: 0.9
        description: Two-sided.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecordsEvidence'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/lifetime/:
    get:
      operationId: components_lifetime_retrieve
      description: 'A component''s lifetime: MTTF, the four curves and, given `end`,
        the conditional reliability.'
      parameters:
      - in: query
        name: end
        schema:
          type: number
          format: double
          nullable: true
        description: The age t₂, for R(t₂ | t₁).
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: start
        schema:
          type: number
          format: double
          nullable: true
        description: The age t₁ at which it works; 0 if absent.
      - in: query
        name: unit
        schema:
          enum:
          - hours
          - days
          - years
          type: string
          default: hours
          minLength: 1
        description: |-
          Of `start` and `end`.

          * `hours` - hours
          * `days` - days
          * `years` - years
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lifetime'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/plots/{name}.{extension}:
    get:
      operationId: components_plot
      description: A curve of a component's lifetime, or its unavailability against
        the test interval.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          pattern: ^svg|png$
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: name
        schema:
          type: string
          pattern: ^reliability|unreliability|density|hazard|test-interval$
        required: true
      - in: query
        name: target
        schema:
          type: number
          format: double
        description: The highest unavailability allowed.
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/restore/:
    post:
      operationId: components_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/components/{id}/test-interval/:
    get:
      operationId: components_test_interval_retrieve
      description: The test interval that minimises a component's unavailability,
        and the longest that meets a target.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: target
        schema:
          type: number
          format: double
        description: The highest unavailability allowed.
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntervalAdvice'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/dependencies/:
    get:
      operationId: dependencies_list
      description: A component, or another module's task, with which every task of
        a module fails.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - in: query
        name: component
        schema:
          type: integer
          format: int64
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - in: query
        name: role
        schema:
          type: string
          enum:
          - host
          - library
        description: |-
          * `library` - Shared library
          * `host` - Host hardware
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: task
        schema:
          type: integer
          format: int64
      tags:
      - dependencies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDependencyList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: dependencies_create
      description: A component, or another module's task, with which every task of
        a module fails.
      tags:
      - dependencies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DependencyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dependency'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/dependencies/{id}/:
    get:
      operationId: dependencies_retrieve
      description: A component, or another module's task, with which every task of
        a module fails.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - dependencies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dependency'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: dependencies_destroy
      description: Archives it, so that it no longer counts. To undo this, add it
        again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - dependencies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/:
    get:
      operationId: event_trees_list
      description: A change of its content is saved as the next version.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: event_trees_create
      description: A change of its content is saved as the next version.
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventTreeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/:
    get:
      operationId: event_trees_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: event_trees_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventTreeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: event_trees_partial_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedEventTreeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: event_trees_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/compare/:
    get:
      operationId: event_trees_compare_list
      description: How two versions differ; by default the current one and the one
        before.
      parameters:
      - in: query
        name: from
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: to
        schema:
          type: integer
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Difference'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/diagram.svg:
    get:
      operationId: event_trees_diagram.svg_retrieve
      description: 'The diagram, with all its sheets. Without a parameter: the current
        version, with today''s figures.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
        description: The id of a run that is done; any other gives 409.
      - in: query
        name: version
        schema:
          type: integer
        description: A version's number.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - tree
        description: As the equivalent fault tree.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/export.csv:
    get:
      operationId: event_trees_export_csv
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/export.xlsx:
    get:
      operationId: event_trees_export_xlsx
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/export.xml:
    get:
      operationId: event_trees_export_xml
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/model.json:
    get:
      operationId: event_trees_model_json
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/model.xlsx:
    get:
      operationId: event_trees_model_xlsx
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/model.xml:
    get:
      operationId: event_trees_model_xml
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/restore/:
    post:
      operationId: event_trees_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/runs/:
    get:
      operationId: event_trees_runs_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: event_trees_runs_create
      description: Queues a run.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequestRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/software-events/:
    get:
      operationId: event_trees_software_events_json
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/software-events.csv:
    get:
      operationId: event_trees_software_events_csv
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/software-events.xlsx:
    get:
      operationId: event_trees_software_events_xlsx
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/software-events.xml:
    get:
      operationId: event_trees_software_events_xml
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/versions/:
    get:
      operationId: event_trees_versions_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/versions/{number}/:
    get:
      operationId: event_trees_version_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/{id}/versions/{number}/restore/:
    post:
      operationId: event_trees_versions_restore_create
      description: Saves this version again, as the next one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionCommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/check/:
    post:
      operationId: event_trees_check_create
      description: Checks content and stores nothing. Obstacles and warnings are known
        only once there are no errors.
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventTreeCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/event-trees/import/:
    post:
      operationId: event_trees_import
      description: Reads a model's file as a new model, or as the next version of
        one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
      tags:
      - event-trees
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ModelImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedEventTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/exports/assessments.csv:
    get:
      operationId: exports_assessments.csv_retrieve
      description: Every assessment revision in your projects, with answers, scores
        and a summary of the observations.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
        description: Both if absent.
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: Revisions started on or after this day.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: Revisions started on or before this day.
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          default: standard
          minLength: 1
        description: |-
          excel-nl: semicolons, decimal commas and a BOM.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: query
        name: layout
        schema:
          enum:
          - wide
          - long
          type: string
          default: wide
          minLength: 1
        description: |-
          * `wide` - wide
          * `long` - long
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: pseudonymised
        schema:
          type: boolean
          default: false
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: status
        schema:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      tags:
      - exports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/exports/assessments.xlsx:
    get:
      operationId: exports_assessments.xlsx_retrieve
      description: Assessments, observations and a dictionary of their columns. Too
        many rows is 400.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
        description: Both if absent.
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: Revisions started on or after this day.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: Revisions started on or before this day.
      - in: query
        name: layout
        schema:
          enum:
          - wide
          - long
          type: string
          default: wide
          minLength: 1
        description: |-
          * `wide` - wide
          * `long` - long
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: pseudonymised
        schema:
          type: boolean
          default: false
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: status
        schema:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      tags:
      - exports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/exports/observations.csv:
    get:
      operationId: exports_observations.csv_retrieve
      description: Every observation in your projects. A filter on assessments leaves
        the observations of their tasks.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
        description: Both if absent.
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: Revisions started on or after this day.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: Revisions started on or before this day.
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          default: standard
          minLength: 1
        description: |-
          excel-nl: semicolons, decimal commas and a BOM.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: query
        name: project
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: pseudonymised
        schema:
          type: boolean
          default: false
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: query
        name: status
        schema:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - superseded
          - withdrawn
          type: string
          minLength: 1
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      tags:
      - exports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/failure-records/:
    get:
      operationId: failure_records_list
      description: What was seen of a component, or of units like it, over one period.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - in: query
        name: component
        schema:
          type: integer
          format: int64
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - failure-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFailureRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: failure_records_create
      description: What was seen of a component, or of units like it, over one period.
      tags:
      - failure-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureRecordRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureRecord'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/failure-records/{id}/:
    get:
      operationId: failure_records_retrieve
      description: What was seen of a component, or of units like it, over one period.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - failure-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureRecord'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: failure_records_update
      description: What was seen of a component, or of units like it, over one period.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - failure-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureRecordRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureRecord'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: failure_records_partial_update
      description: What was seen of a component, or of units like it, over one period.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - failure-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFailureRecordRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureRecord'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: failure_records_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - failure-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/failure-records/{id}/restore/:
    post:
      operationId: failure_records_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - failure-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureRecord'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/history/:
    get:
      operationId: history_list
      description: The log of your projects, oldest first. An administrator also gets
        the entries about accounts.
      parameters:
      - in: query
        name: about
        schema:
          type: string
        description: Name contains
      - in: query
        name: action
        schema:
          type: string
        description: Action
      - in: query
        name: actor
        schema:
          type: string
        description: Username
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - in: query
        name: record_id
        schema:
          type: integer
          format: int64
      - in: query
        name: record_type
        schema:
          type: string
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: Up to and including
      tags:
      - history
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEntryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/:
    get:
      operationId: maintenance_plans_list
      description: A change of its content is saved as the next version.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: maintenance_plans_create
      description: A change of its content is saved as the next version.
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MaintenanceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/:
    get:
      operationId: maintenance_plans_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: maintenance_plans_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MaintenanceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: maintenance_plans_partial_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMaintenanceRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: maintenance_plans_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/compare/:
    get:
      operationId: maintenance_plans_compare_list
      description: How two versions differ; by default the current one and the one
        before.
      parameters:
      - in: query
        name: from
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: to
        schema:
          type: integer
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Difference'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/diagram.svg:
    get:
      operationId: maintenance_plans_diagram.svg_retrieve
      description: 'The diagram, with all its sheets. Without a parameter: the current
        version, with today''s figures.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
        description: The id of a run that is done; any other gives 409.
      - in: query
        name: version
        schema:
          type: integer
        description: A version's number.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - tree
        description: As the equivalent fault tree.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/export.csv:
    get:
      operationId: maintenance_plans_export_csv
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/export.xlsx:
    get:
      operationId: maintenance_plans_export_xlsx
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/export.xml:
    get:
      operationId: maintenance_plans_export_xml
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/model.json:
    get:
      operationId: maintenance_plans_model_json
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/model.xlsx:
    get:
      operationId: maintenance_plans_model_xlsx
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/restore/:
    post:
      operationId: maintenance_plans_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/runs/:
    get:
      operationId: maintenance_plans_runs_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: maintenance_plans_runs_create
      description: Queues a run.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequestRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/software-events/:
    get:
      operationId: maintenance_plans_software_events_json
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/software-events.csv:
    get:
      operationId: maintenance_plans_software_events_csv
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/software-events.xlsx:
    get:
      operationId: maintenance_plans_software_events_xlsx
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/software-events.xml:
    get:
      operationId: maintenance_plans_software_events_xml
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/versions/:
    get:
      operationId: maintenance_plans_versions_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/versions/{number}/:
    get:
      operationId: maintenance_plans_version_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - maintenance-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/{id}/versions/{number}/restore/:
    post:
      operationId: maintenance_plans_versions_restore_create
      description: Saves this version again, as the next one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionCommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/check/:
    post:
      operationId: maintenance_plans_check_create
      description: Checks content and stores nothing. Obstacles and warnings are known
        only once there are no errors.
      tags:
      - maintenance-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MaintenanceCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/maintenance-plans/import/:
    post:
      operationId: maintenance_plans_import
      description: Reads a model's file as a new model, or as the next version of
        one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
      tags:
      - maintenance-plans
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ModelImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedMaintenance'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/modules/:
    get:
      operationId: modules_list
      description: A delimited body of code with its own purpose, made by one team
        in one process.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: external_interface
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - in: query
        name: origin
        schema:
          type: string
          enum:
          - custom
          - off_the_shelf
        description: |-
          * `custom` - Custom-made
          * `off_the_shelf` - Off-the-shelf
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: supplier
        schema:
          type: string
      tags:
      - modules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedModuleList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: modules_create
      description: A delimited body of code with its own purpose, made by one team
        in one process.
      tags:
      - modules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModuleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Module'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/modules/{id}/:
    get:
      operationId: modules_retrieve
      description: A delimited body of code with its own purpose, made by one team
        in one process.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - modules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Module'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: modules_update
      description: A delimited body of code with its own purpose, made by one team
        in one process.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - modules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModuleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Module'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: modules_partial_update
      description: A delimited body of code with its own purpose, made by one team
        in one process.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - modules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedModuleRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Module'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: modules_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - modules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/modules/{id}/restore/:
    post:
      operationId: modules_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - modules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Module'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/observations/:
    get:
      operationId: observations_list
      description: What is known of a task's failure probability from another source
        than the questionnaire.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - expert
          - field
          - monte_carlo
          - reliability_growth
        description: |-
          * `expert` - Expert's estimate
          * `field` - Field data
          * `monte_carlo` - Monte Carlo test
          * `reliability_growth` - Reliability-growth result
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - in: query
        name: module_version
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: task
        schema:
          type: integer
          format: int64
      tags:
      - observations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedObservationList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: observations_create
      description: What is known of a task's failure probability from another source
        than the questionnaire.
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ObservationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/observations/{id}/:
    get:
      operationId: observations_retrieve
      description: What is known of a task's failure probability from another source
        than the questionnaire.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - observations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: observations_update
      description: What is known of a task's failure probability from another source
        than the questionnaire.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ObservationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: observations_partial_update
      description: What is known of a task's failure probability from another source
        than the questionnaire.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedObservationRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: observations_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - observations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/observations/{id}/restore/:
    post:
      operationId: observations_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - observations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/:
    get:
      operationId: projects_list
      description: An object such as a barrier or a tunnel. Whoever creates a project
        becomes its manager.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProjectList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: projects_create
      description: An object such as a barrier or a tunnel. Whoever creates a project
        becomes its manager.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/history/:
    get:
      operationId: projects_history_list
      description: One project's log, oldest first.
      parameters:
      - in: query
        name: about
        schema:
          type: string
        description: Name contains
      - in: query
        name: action
        schema:
          type: string
        description: Action
      - in: query
        name: actor
        schema:
          type: string
        description: Username
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - in: query
        name: record_id
        schema:
          type: integer
          format: int64
      - in: query
        name: record_type
        schema:
          type: string
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: Up to and including
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEntryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/:
    get:
      operationId: projects_retrieve
      description: An object such as a barrier or a tunnel. Whoever creates a project
        becomes its manager.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: projects_update
      description: An object such as a barrier or a tunnel. Whoever creates a project
        becomes its manager.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: projects_partial_update
      description: An object such as a barrier or a tunnel. Whoever creates a project
        becomes its manager.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProjectRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: projects_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/as-of/:
    get:
      operationId: projects_as_of_retrieve
      description: The project as it stood, rebuilt from the log.
      parameters:
      - in: query
        name: date
        schema:
          type: string
        description: A day (its end), or an ISO 8601 time.
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastProject'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/components/{what}.{extension}:
    get:
      operationId: projects_components_sheet
      description: An empty sheet to fill in, or the project's components in one that
        imports again.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          pattern: ^xlsx|csv$
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: what
        schema:
          type: string
          pattern: ^template|export$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/components/import/:
    post:
      operationId: projects_components_import_create
      description: 'Imports components from a spreadsheet, or from a .json file as
        `components/` lists them: all, or none.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SheetUploadRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/SheetUploadRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/dossier.pdf:
    get:
      operationId: projects_dossier.pdf_retrieve
      description: The project's dossier.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: language
        schema:
          type: string
          enum:
          - en
          - nl
        description: If absent, Accept-Language decides.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/import/:
    post:
      operationId: projects_import_create
      description: 'Imports modules, tasks, draft assessments and observations from
        a spreadsheet: all rows, or none.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SheetUploadRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/SheetUploadRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/import/assessments.csv:
    get:
      operationId: projects_import_assessments.csv_retrieve
      description: An empty sheet to fill in, for the project's scheme and in the
        language of Accept-Language.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/import/observations.csv:
    get:
      operationId: projects_import_observations.csv_retrieve
      description: An empty sheet to fill in, for the project's scheme and in the
        language of Accept-Language.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/import/template.xlsx:
    get:
      operationId: projects_import_template.xlsx_retrieve
      description: An empty sheet to fill in, for the project's scheme and in the
        language of Accept-Language.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/redundancy/:
    get:
      operationId: projects_redundancy_retrieve
      description: Total cost against the number of units in parallel, with the optimum.
        Nothing is stored.
      parameters:
      - in: query
        name: beta
        schema:
          type: number
          format: double
        description: Of the unit's hardware; 0 if absent.
      - in: query
        name: component
        schema:
          type: integer
      - in: query
        name: damage
        schema:
          type: number
          format: double
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: initiator_frequency
        schema:
          type: number
          format: double
        description: Over the period that the cost per unit covers.
      - in: query
        name: initiator_probability
        schema:
          type: number
          format: double
        description: This, or a frequency.
      - in: query
        name: mission_time
        schema:
          type: number
          format: double
        description: In hours.
      - in: query
        name: task
        schema:
          type: integer
      - in: query
        name: unit_cost
        schema:
          type: number
          format: double
        required: true
      - in: query
        name: unit_probability
        schema:
          type: number
          format: double
        description: This, a component or a task.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Redundancy'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/redundancy.{extension}:
    get:
      operationId: projects_redundancy_file
      description: The plot or the table as a file. It is logged.
      parameters:
      - in: query
        name: beta
        schema:
          type: number
          format: double
        description: Of the unit's hardware; 0 if absent.
      - in: query
        name: component
        schema:
          type: integer
      - in: query
        name: damage
        schema:
          type: number
          format: double
        required: true
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - png
          - svg
          - xlsx
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: initiator_frequency
        schema:
          type: number
          format: double
        description: Over the period that the cost per unit covers.
      - in: query
        name: initiator_probability
        schema:
          type: number
          format: double
        description: This, or a frequency.
      - in: query
        name: mission_time
        schema:
          type: number
          format: double
        description: In hours.
      - in: query
        name: task
        schema:
          type: integer
      - in: query
        name: unit_cost
        schema:
          type: number
          format: double
        required: true
      - in: query
        name: unit_probability
        schema:
          type: number
          format: double
        description: This, a component or a task.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/restore/:
    post:
      operationId: projects_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/scheme/:
    get:
      operationId: projects_scheme_retrieve
      description: The scheme that the project's new assessments and revisions take.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProjectScheme'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: projects_scheme_update
      description: Picks the scheme. Assessments that exist keep theirs.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectSchemeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProjectScheme'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/scheme/preview/:
    get:
      operationId: projects_scheme_preview_retrieve
      description: How a revision of each current approval on another scheme would
        start. Changes nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: scheme
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: A published scheme; the project's own if absent.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemePreview'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/software-events/:
    get:
      operationId: projects_software_events_json
      description: Every task's events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/software-events.csv:
    get:
      operationId: projects_software_events_csv
      description: Every task's events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/software-events.xlsx:
    get:
      operationId: projects_software_events_xlsx
      description: Every task's events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{id}/software-events.xml:
    get:
      operationId: projects_software_events_xml
      description: Every task's events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{project_id}/members/:
    get:
      operationId: projects_members_list
      description: 'A project''s members. Each role includes those before it: viewer,
        assessor, reviewer, manager.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: project_id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: projects_members_create
      description: Adds a member (201), or gives a member another role (200).
      parameters:
      - in: path
        name: project_id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MemberRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/projects/{project_id}/members/{id}/:
    get:
      operationId: projects_members_retrieve
      description: 'A project''s members. Each role includes those before it: viewer,
        assessor, reviewer, manager.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: project_id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: projects_members_destroy
      description: 'A project''s members. Each role includes those before it: viewer,
        assessor, reviewer, manager.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: project_id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/runs/:
    get:
      operationId: runs_list
      description: One calculation of one version, with all that went into it.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: model
        schema:
          type: integer
          format: int64
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          enum:
          - cancelled
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
          * `cancelled` - Cancelled
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/runs/{id}/:
    get:
      operationId: runs_retrieve
      description: One calculation of one version, with all that went into it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/runs/{id}/cancel/:
    post:
      operationId: runs_cancel_create
      description: One calculation of one version, with all that went into it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/runs/{id}/plan/:
    get:
      operationId: runs_plan_retrieve
      description: 'One maintenance plan of a finished run: the answer to any budget
        or probability, or a plan of its front.'
      parameters:
      - in: query
        name: budget
        schema:
          type: number
          format: double
        description: In euros. This, `max_probability` or `plan`.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kpi
        schema:
          type: string
        description: Its name. Not needed if the model has only one.
      - in: query
        name: max_probability
        schema:
          type: number
          format: double
        description: Per day.
      - in: query
        name: plan
        schema:
          type: string
        description: The number of a plan on the front, from 1, or `current`.
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaintenancePlan'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/runs/{id}/plans.xlsx:
    get:
      operationId: runs_plans_file
      description: A run's answers, fronts, ranking and conflicts as a workbook, with
        the plan asked for, if any. It is logged.
      parameters:
      - in: query
        name: budget
        schema:
          type: number
          format: double
        description: In euros. This, `max_probability` or `plan`.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kpi
        schema:
          type: string
        description: Its name. Not needed if the model has only one.
      - in: query
        name: max_probability
        schema:
          type: number
          format: double
        description: Per day.
      - in: query
        name: plan
        schema:
          type: string
        description: The number of a plan on the front, from 1, or `current`.
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/:
    get:
      operationId: scheme_drafts_list
      description: Schemes in the making, for administrators only. The list leaves
        out the published and the discarded.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSchemeDraftList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: scheme_drafts_create
      description: Copies `based_on`, or takes `content`.
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSchemeDraftRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/:
    get:
      operationId: scheme_drafts_retrieve
      description: Schemes in the making, for administrators only. The list leaves
        out the published and the discarded.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: scheme_drafts_partial_update
      description: Schemes in the making, for administrators only. The list leaves
        out the published and the discarded.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSchemeDraftChangeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: scheme_drafts_destroy
      description: Discards the draft. It can still be read.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/factors/:
    post:
      operationId: scheme_drafts_factors_create
      description: Adds a factor, with a number that the scheme's line has never used.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchemeFactorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/factors/{number}/:
    put:
      operationId: scheme_drafts_factors_update
      description: Changes texts and scores. The rows of its `replace` matrix that
        had the old scores get the new ones.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangedFactorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: scheme_drafts_factors_destroy
      description: Retires the factor. The matrices of which it is the row or column
        factor go with it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/factors/{number}/options/:
    post:
      operationId: scheme_drafts_factors_options_create
      description: Adds an option after the last.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewOptionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/factors/{number}/options/{option}/:
    delete:
      operationId: scheme_drafts_factors_options_destroy
      description: Retires the factor's last option.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: option
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/file/:
    get:
      operationId: scheme_drafts_file_retrieve
      description: The file that `topaas score --scheme` reads.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/matrices/:
    post:
      operationId: scheme_drafts_matrices_create
      description: Without cells, a `replace` matrix starts from the column factor's
        scores and an `add` matrix from 0.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewMatrixRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/matrices/{row}-{column}/:
    put:
      operationId: scheme_drafts_matrices___update
      description: Changes the reason and the cells.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: column
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: row
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatrixCellsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: scheme_drafts_matrices___destroy
      description: Removes the matrix.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: column
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: row
        schema:
          type: integer
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/preview/:
    get:
      operationId: scheme_drafts_preview_retrieve
      description: What differs from the base, and which current assessments would
        move if rescored, largest shift first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: page
        schema:
          type: integer
          maximum: 10000000
          minimum: 1
          default: 1
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: unscorable
        schema:
          type: boolean
          default: false
        description: List those that cannot be scored instead.
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishingPreview'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/{id}/publish/:
    post:
      operationId: scheme_drafts_publish_create
      description: Freezes the draft as the next version of its name. If-Match must
        hold the ETag of the preview.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - scheme-drafts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedScheme'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/scheme-drafts/import/:
    post:
      operationId: scheme_drafts_import_create
      description: Makes a draft of a scheme file, sent as multipart/form-data.
      tags:
      - scheme-drafts
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SchemeImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchemeDraft'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/schemes/:
    get:
      operationId: schemes_list
      description: Published schemes. They never change.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - schemes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublishedSchemeList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/schemes/{id}/:
    get:
      operationId: schemes_retrieve
      description: Published schemes. They never change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - schemes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedScheme'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/schemes/{id}/file/:
    get:
      operationId: schemes_file_retrieve
      description: The file that `topaas score --scheme` reads.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - schemes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/score/:
    post:
      operationId: score_create
      description: Scores a set of answers and stores nothing, so a read-only token
        may call it.
      tags:
      - score
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScoreRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tasks/:
    get:
      operationId: tasks_list
      description: One observable action of a module that can be judged right or wrong.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - tasks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTaskList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: tasks_create
      description: One observable action of a module that can be judged right or wrong.
      tags:
      - tasks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TaskRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Task'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tasks/{id}/:
    get:
      operationId: tasks_retrieve
      description: One observable action of a module that can be judged right or wrong.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tasks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Task'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: tasks_update
      description: One observable action of a module that can be judged right or wrong.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tasks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TaskRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Task'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: tasks_partial_update
      description: One observable action of a module that can be judged right or wrong.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tasks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedTaskRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Task'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: tasks_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tasks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tasks/{id}/findings/:
    get:
      operationId: tasks_findings_list
      description: The task's observations and their pools by module version, against
        the assessment of that version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tasks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/VersionFindings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tasks/{id}/restore/:
    post:
      operationId: tasks_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tasks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Task'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your own API tokens.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: tokens_create
      description: A token that is made with another token expires no later than that
        one.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Your own API tokens.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: tokens_destroy
      description: Revokes the token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/:
    get:
      operationId: trees_list
      description: A change of its content is saved as the next version.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: trees_create
      description: A change of its content is saved as the next version.
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TreeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/:
    get:
      operationId: trees_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    put:
      operationId: trees_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TreeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: trees_partial_update
      description: A change of its content is saved as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedTreeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    delete:
      operationId: trees_destroy
      description: Archives it. Nothing is deleted, and `restore/` undoes this.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/compare/:
    get:
      operationId: trees_compare_list
      description: How two versions differ; by default the current one and the one
        before.
      parameters:
      - in: query
        name: from
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: query
        name: to
        schema:
          type: integer
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Difference'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/diagram.svg:
    get:
      operationId: trees_diagram.svg_retrieve
      description: 'The diagram, with all its sheets. Without a parameter: the current
        version, with today''s figures.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
        description: The id of a run that is done; any other gives 409.
      - in: query
        name: version
        schema:
          type: integer
        description: A version's number.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - tree
        description: As the equivalent fault tree.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/export.csv:
    get:
      operationId: trees_export_csv
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/export.xlsx:
    get:
      operationId: trees_export_xlsx
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/export.xml:
    get:
      operationId: trees_export_xml
      description: The compiled tree.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point_values
        schema:
          type: boolean
        description: In a sheet, write expressions and common-cause groups as point
          values.
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/insert-task/:
    post:
      operationId: trees_insert_task_create
      description: Adds a software task under a gate, as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InsertTaskRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/mapping/:
    get:
      operationId: trees_mapping_retrieve
      description: Suggests tasks for the current version's events.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappingPreview'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: trees_mapping_create
      description: Maps gates and events to tasks or components, as the next version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MappingRequestRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappingPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappedTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/model.json:
    get:
      operationId: trees_model_json
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/model.xlsx:
    get:
      operationId: trees_model_xlsx
      description: The model itself, as a file that can be imported again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number; the current one if absent.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/restore/:
    post:
      operationId: trees_restore_create
      description: Takes it out of the archive.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/runs/:
    get:
      operationId: trees_runs_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: trees_runs_create
      description: Queues a run.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequestRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/software-events/:
    get:
      operationId: trees_software_events_json
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftwareEventList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/software-events.csv:
    get:
      operationId: trees_software_events_csv
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/software-events.xlsx:
    get:
      operationId: trees_software_events_xlsx
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/software-events.xml:
    get:
      operationId: trees_software_events_xml
      description: The model's software events.
      parameters:
      - in: query
        name: dialect
        schema:
          enum:
          - standard
          - excel-nl
          type: string
          minLength: 1
        description: |-
          For CSV. `excel-nl` has semicolons and decimal commas.

          * `standard` - standard
          * `excel-nl` - excel-nl
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: run
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: 'The id of a run: its version, with its figures.'
      - in: query
        name: version
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: This version's number, with today's approved figures.
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            Content-Disposition:
              description: With the file's name.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/versions/:
    get:
      operationId: trees_versions_list
      description: A change of its content is saved as the next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/versions/{number}/:
    get:
      operationId: trees_version_retrieve
      description: A change of its content is saved as the next version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/{id}/versions/{number}/restore/:
    post:
      operationId: trees_versions_restore_create
      description: Saves this version again, as the next one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      - in: path
        name: number
        schema:
          type: string
          pattern: ^[0-9]{1,9}$
        required: true
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionCommentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/check/:
    post:
      operationId: trees_check_create
      description: Checks content and stores nothing. Obstacles and warnings are known
        only once there are no errors.
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TreeCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/from-scenario/:
    post:
      operationId: trees_from_scenario_create
      description: 'Writes a fault tree. Faults in the steps are under `steps`, by
        path: `0.paths.1.0.task`.'
      tags:
      - trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScenarioRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/trees/import/:
    post:
      operationId: trees_import
      description: Reads MEF files, tree sheets or an exported model as a new tree,
        or as the next version of one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
      tags:
      - trees
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRequestRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappingPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappedTree'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/users/:
    get:
      operationId: users_list
      description: Accounts. An administrator sees and changes all; anybody else only
        their own profile.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUserList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    post:
      operationId: users_create
      description: Accounts. An administrator sees and changes all; anybody else only
        their own profile.
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: Accounts. An administrator sees and changes all; anybody else only
        their own profile.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
    patch:
      operationId: users_partial_update
      description: Accounts. An administrator sees and changes all; anybody else only
        their own profile.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, with its quotes.
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUserRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/users/{id}/disconnect/:
    post:
      operationId: users_disconnect_create
      description: Ends the account's connection to its identity at the OpenID Connect
        provider.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/users/{id}/password-link/:
    post:
      operationId: users_password_link_create
      description: "A one-time link with which the user sets a password. It ends any
        earlier link.\n\n        It is mailed if that can be done, and otherwise returned
        as `link`.\n        "
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PasswordLink'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/users/{id}/unlock/:
    post:
      operationId: users_unlock_create
      description: Lifts the lock that wrong passwords put on the account.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: true
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              description: Send it back as If-Match.
              required: true
              schema:
                type: string
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '411':
          $ref: '#/components/responses/NoLength'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '428':
          $ref: '#/components/responses/NoIfMatch'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
  /api/v1/work/:
    get:
      operationId: work_list
      description: What awaits whom, in your projects.
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - in: query
        name: complete
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: due
        schema:
          type: boolean
      - in: query
        name: module
        schema:
          type: integer
          format: int64
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
          format: int64
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          enum:
          - approved
          - draft
          - returned
          - submitted
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `returned` - Returned
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: task
        schema:
          type: integer
          format: int64
      tags:
      - work
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorkItemList'
          description: ''
        '400':
          $ref: '#/components/responses/InvalidInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '507':
          $ref: '#/components/responses/DiskFull'
components:
  responses:
    DiskFull:
      description: The server's disk is full.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    InvalidInput:
      description: Invalid input, with messages by field.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: {}
            description: Under a field's name, its messages, or an object or list
              with those of its parts. Under `detail`, one message about the whole
              request.
    NoIfMatch:
      description: If-Match is missing.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    NoLength:
      description: The body has no Content-Length.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    NoToken:
      description: No token, or one that is unknown, expired or revoked.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
      headers:
        WWW-Authenticate:
          description: '`Bearer`'
          required: true
          schema:
            type: string
    NotAllowed:
      description: Your role or token does not allow this.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    NotFound:
      description: It does not exist, or it belongs to another project.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    Stale:
      description: It changed after you read it.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    TooLarge:
      description: The body is too large.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    TooManyRequests:
      description: Too many requests. Wait as long as Retry-After says.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
      headers:
        Retry-After:
          description: In seconds.
          required: true
          schema:
            type: integer
    Unavailable:
      description: The database is not available. Read back before you repeat a change.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    WrongMediaType:
      description: The body is of another media type.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
    WrongState:
      description: This does not apply in the present state.
      content:
        application/json:
          schema:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
  schemas:
    Advice:
      type: object
      properties:
        foundation:
          $ref: '#/components/schemas/Foundation'
        best_changes:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
        target:
          type: number
          format: double
        fewest_changes:
          allOf:
          - $ref: '#/components/schemas/Plan'
          nullable: true
          description: Null if no answers reach the target, or if `too_entangled`.
        too_entangled:
          type: boolean
          description: The search for the fewest changes was given up.
        range_too_entangled:
          type: boolean
          description: The search for the best and worst n was given up.
      required:
      - best_changes
      - fewest_changes
      - foundation
      - range_too_entangled
      - target
      - too_entangled
    Agreement:
      type: object
      description: Statistics are of −log₁₀P; the line gives the model's figure from
        the other.
      properties:
        r:
          type: number
          format: double
          nullable: true
        slope:
          type: number
          format: double
          nullable: true
        intercept:
          type: number
          format: double
          nullable: true
        obstacle:
          type: string
          nullable: true
          description: 'Why there is no r: too_few_points or no_spread.'
        bias:
          type: number
          format: double
          nullable: true
          description: The mean of model minus observation. Above 0 the model is too
            optimistic.
        points:
          type: integer
        bounds:
          type: integer
        findings:
          type: array
          items:
            type: string
          readOnly: true
        pairs:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationPair'
      required:
      - bias
      - bounds
      - findings
      - intercept
      - obstacle
      - pairs
      - points
      - r
      - slope
    ApprovalRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        comment:
          type: string
        factor_comments:
          type: object
          additionalProperties:
            type: string
          description: By factor number.
        organisation:
          type: string
          description: If absent, the one in your profile.
        independent:
          type: boolean
          nullable: true
          description: Declares whether you are independent of the supplier. If absent,
            the approval carries a caution.
    Assessment:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          readOnly: true
        module:
          type: integer
          readOnly: true
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        revision:
          type: integer
          readOnly: true
        status:
          allOf:
          - $ref: '#/components/schemas/StatusEnum'
          readOnly: true
        scheme:
          type: string
          readOnly: true
        scheme_id:
          type: integer
          readOnly: true
        module_version:
          type: string
          readOnly: true
        due:
          type: boolean
          readOnly: true
          description: The module has another version than was assessed.
        created_by:
          type: string
          readOnly: true
        submitted_by:
          type: string
          readOnly: true
          nullable: true
        copied_from:
          type: integer
          readOnly: true
          nullable: true
        answers:
          type: object
          additionalProperties:
            oneOf:
            - type: integer
              minimum: 1
              nullable: true
            - type: object
              properties:
                option:
                  type: integer
                  minimum: 1
                  nullable: true
                evidence:
                  type: string
          example:
            '4':
              option: 4
              evidence: Audit report 12, section 3
            '5': 5
          description: PUT replaces them all; PATCH only those that it names.
        result:
          allOf:
          - $ref: '#/components/schemas/ClaimedResult'
          readOnly: true
        carry_over:
          allOf:
          - $ref: '#/components/schemas/CarryOver'
          nullable: true
          readOnly: true
          description: Null unless it was copied from another scheme.
      required:
      - archived
      - carry_over
      - copied_from
      - created_at
      - created_by
      - due
      - id
      - module
      - module_version
      - project
      - result
      - revision
      - scheme
      - scheme_id
      - status
      - submitted_by
      - task
      - updated_at
    AssessmentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        copy_from:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          writeOnly: true
          description: Start from this assessment's answers.
        answers:
          type: object
          additionalProperties:
            oneOf:
            - type: integer
              minimum: 1
              nullable: true
            - type: object
              properties:
                option:
                  type: integer
                  minimum: 1
                  nullable: true
                evidence:
                  type: string
          example:
            '4':
              option: 4
              evidence: Audit report 12, section 3
            '5': 5
          description: PUT replaces them all; PATCH only those that it names.
      required:
      - task
    Attachment:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        assessment:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        factor:
          type: integer
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
        size:
          type: integer
          readOnly: true
        archived:
          type: boolean
          readOnly: true
      required:
      - archived
      - assessment
      - created_at
      - factor
      - id
      - name
      - sha256
      - size
      - updated_at
    AttachmentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        assessment:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        factor:
          type: integer
        file:
          type: string
          format: binary
          writeOnly: true
      required:
      - assessment
      - factor
      - file
    AttentionItem:
      type: object
      properties:
        topic:
          type: string
          description: over_target, stale, review, unassessed
        id:
          type: integer
          description: Of the model, assessment or task that it is about.
        project:
          type: integer
        name:
          type: string
        detail:
          type: string
      required:
      - detail
      - id
      - name
      - project
      - topic
    BlockDiagram:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - series
                - parallel
                - m_of_n
                - standby
                - bridge
                - network
                - link
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - task
                - component
                - undeveloped
              inputs:
                type: array
                items:
                  type: string
              description:
                type: string
              start:
                type: string
              end:
                type: string
              direction:
                type: string
              m:
                type: integer
              units:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: Blocks and groups. The one that is in no group is the system.
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - nodes
      - project
      - updated_at
      - version
    BlockDiagramCheckRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - series
                - parallel
                - m_of_n
                - standby
                - bridge
                - network
                - link
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - task
                - component
                - undeveloped
              inputs:
                type: array
                items:
                  type: string
              description:
                type: string
              start:
                type: string
              end:
                type: string
              direction:
                type: string
              m:
                type: integer
              units:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: Blocks and groups. The one that is in no group is the system.
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      required:
      - nodes
      - project
    BlockDiagramRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - series
                - parallel
                - m_of_n
                - standby
                - bridge
                - network
                - link
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - task
                - component
                - undeveloped
              inputs:
                type: array
                items:
                  type: string
              description:
                type: string
              start:
                type: string
              end:
                type: string
              direction:
                type: string
              m:
                type: integer
              units:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: Blocks and groups. The one that is in no group is the system.
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
      required:
      - name
      - nodes
      - project
    Bowtie:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        central_event:
          type: string
          description: Its name.
        causes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
              barriers:
                type: array
                items:
                  type: string
        barriers:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
          description: Each once; lines name them.
        consequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              description:
                type: string
              damage:
                type: number
              barriers:
                type: array
                items:
                  type: string
        escalations:
          type: array
          items:
            type: object
            required:
            - name
            - barrier
            - factor
            properties:
              name:
                type: string
              description:
                type: string
              barrier:
                type: string
              factor:
                type: number
              barriers:
                type: array
                items:
                  type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - causes
      - central_event
      - created_at
      - id
      - name
      - project
      - updated_at
      - version
    BowtieCheckRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        central_event:
          type: string
          minLength: 1
          description: Its name.
        causes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
              barriers:
                type: array
                items:
                  type: string
        barriers:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
          description: Each once; lines name them.
        consequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              description:
                type: string
              damage:
                type: number
              barriers:
                type: array
                items:
                  type: string
        escalations:
          type: array
          items:
            type: object
            required:
            - name
            - barrier
            - factor
            properties:
              name:
                type: string
              description:
                type: string
              barrier:
                type: string
              factor:
                type: number
              barriers:
                type: array
                items:
                  type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      required:
      - causes
      - central_event
      - project
    BowtieRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        central_event:
          type: string
          minLength: 1
          description: Its name.
        causes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
              barriers:
                type: array
                items:
                  type: string
        barriers:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
          description: Each once; lines name them.
        consequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              description:
                type: string
              damage:
                type: number
              barriers:
                type: array
                items:
                  type: string
        escalations:
          type: array
          items:
            type: object
            required:
            - name
            - barrier
            - factor
            properties:
              name:
                type: string
              description:
                type: string
              barrier:
                type: string
              factor:
                type: number
              barriers:
                type: array
                items:
                  type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
      required:
      - causes
      - central_event
      - name
      - project
    Calibration:
      type: object
      properties:
        scheme:
          type: integer
        project:
          type: integer
          nullable: true
        sample:
          $ref: '#/components/schemas/CalibrationSample'
        expert:
          $ref: '#/components/schemas/Agreement'
        observed:
          $ref: '#/components/schemas/Agreement'
        reference:
          allOf:
          - $ref: '#/components/schemas/Agreement'
          description: From the TOPAAS report, version 2.0 (Rijkswaterstaat, 2011).
      required:
      - expert
      - observed
      - project
      - reference
      - sample
      - scheme
    CalibrationFactor:
      type: object
      properties:
        factor:
          type: integer
        answers:
          type: object
          additionalProperties:
            type: integer
          readOnly: true
          description: By option, how many assessments chose it.
        skipped:
          type: integer
        outcome:
          $ref: '#/components/schemas/Influence'
      required:
      - answers
      - factor
      - outcome
      - skipped
    CalibrationFactors:
      type: object
      properties:
        scheme:
          type: integer
        project:
          type: integer
          nullable: true
        sample:
          $ref: '#/components/schemas/CalibrationSample'
        factors:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationFactor'
      required:
      - factors
      - project
      - sample
      - scheme
    CalibrationPair:
      type: object
      properties:
        name:
          type: string
        assessment:
          type: integer
          nullable: true
        kind:
          type: string
        model:
          type: number
          format: double
          description: The TOPAAS probability, without the project's floor.
        observed:
          type: number
          format: double
          nullable: true
          description: 'Null without failures: `high` is then a one-sided bound.'
        demands:
          type: integer
          nullable: true
        failures:
          type: integer
          nullable: true
        low:
          type: number
          format: double
          nullable: true
          description: With `high`, the exact 95% interval of a count.
        high:
          type: number
          format: double
          nullable: true
        contradiction:
          type: string
          nullable: true
          description: too_optimistic or too_cautious.
      required:
      - assessment
      - contradiction
      - demands
      - failures
      - high
      - kind
      - low
      - model
      - name
      - observed
    CalibrationSample:
      type: object
      properties:
        cases:
          type: integer
        observations:
          type: integer
        left_out:
          type: object
          additionalProperties:
            type: integer
          description: 'Observations, by reason: not_assessed, withdrawn, other_scheme.'
      required:
      - cases
      - left_out
      - observations
    CarryOver:
      type: object
      properties:
        from_scheme:
          type: string
        left_behind:
          type: array
          items:
            $ref: '#/components/schemas/LeftBehind'
        new_guidance:
          type: array
          items:
            type: integer
          description: Kept, but to be checked.
        new_factors:
          type: array
          items:
            type: integer
      required:
      - from_scheme
      - left_behind
      - new_factors
      - new_guidance
    Change:
      type: object
      properties:
        factor:
          type: integer
        from_option:
          type: integer
          nullable: true
        to_option:
          type: integer
        rescores:
          type: array
          items:
            type: integer
        weaker_claim:
          type: boolean
          description: The gain comes only from how other factors are re-scored.
      required:
      - factor
      - from_option
      - rescores
      - to_option
      - weaker_claim
    ChangedFactorRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        dimension:
          $ref: '#/components/schemas/SchemeTextRequest'
        title:
          $ref: '#/components/schemas/SchemeTextRequest'
        guidance:
          $ref: '#/components/schemas/SchemeTextRequest'
        options:
          type: array
          items:
            $ref: '#/components/schemas/NumberedOptionRequest'
        number:
          type: integer
          description: If given, the one in the address.
      required:
      - dimension
      - guidance
      - options
      - title
    ClaimedResult:
      type: object
      properties:
        exponent:
          type: string
          description: The sum n as an exact fraction, such as -13/3.
        probability:
          type: number
          format: double
        order:
          type: integer
        complete:
          type: boolean
          description: If false, the figure is provisional.
        missing:
          type: array
          items:
            type: integer
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorScore'
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        matrices:
          type: array
          items:
            $ref: '#/components/schemas/MatrixLine'
          description: Each matrix that contributes. `factors` and `corrections` already
            include these.
        claimed_probability:
          type: number
          format: double
          description: The probability, but no lower than the project's floor.
      required:
      - claimed_probability
      - complete
      - corrections
      - exponent
      - factors
      - matrices
      - missing
      - order
      - probability
      - warnings
    CommentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        comment:
          type: string
    Comparison:
      type: object
      properties:
        old:
          type: integer
        new:
          type: integer
        effect:
          type: string
        effect_of_corrections:
          type: string
        factors:
          type: array
          items:
            $ref: '#/components/schemas/Pair'
        matrices:
          type: array
          items:
            $ref: '#/components/schemas/MatrixEffect'
        old_scheme:
          type: string
        new_scheme:
          type: string
        same_scheme:
          type: boolean
          description: If false, an effect can come from the scheme too.
      required:
      - effect
      - effect_of_corrections
      - factors
      - matrices
      - new
      - new_scheme
      - old
      - old_scheme
      - same_scheme
    Component:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        kind:
          $ref: '#/components/schemas/ComponentKindEnum'
        probability:
          type: number
          format: double
          nullable: true
          description: Per demand.
        failure_rate:
          type: number
          format: double
          nullable: true
          description: Per hour.
        mtbf:
          type: number
          format: double
          nullable: true
          description: In hours; instead of `failure_rate`.
        repair_time:
          type: number
          format: double
          nullable: true
          description: In hours.
        test_interval:
          type: number
          format: double
          nullable: true
          description: In hours.
        test_duration:
          type: number
          format: double
          nullable: true
          description: In hours.
        planned_downtime:
          type: number
          format: double
          nullable: true
          description: In hours per year.
        weibull_shape:
          type: number
          format: double
          nullable: true
          description: a in R = exp(−b·tᵃ).
        weibull_scale:
          type: number
          format: double
          nullable: true
          description: In hours.
        weibull_b:
          type: number
          format: double
          nullable: true
          description: For t in hours; instead of `weibull_scale`.
        gamma_shape:
          type: number
          format: double
          nullable: true
          description: k.
        gamma_scale:
          type: number
          format: double
          nullable: true
          description: 1/λ, in hours.
        normal_mean:
          type: number
          format: double
          nullable: true
          description: In hours.
        normal_deviation:
          type: number
          format: double
          nullable: true
          description: In hours.
        initial_age:
          type: number
          format: double
          nullable: true
          description: In hours, at the start of the mission.
        entered:
          type: object
          additionalProperties:
            type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          description: By figure, as it was entered.
          readOnly: true
        sources:
          type: object
          additionalProperties:
            type: string
          description: By figure; a blank removes one.
        mtbf_adopted:
          type: boolean
          readOnly: true
          description: The MTBF was taken from the failure records.
        source:
          type: string
          description: Where the figures come from.
        result:
          allOf:
          - $ref: '#/components/schemas/ComponentResult'
          readOnly: true
      required:
      - archived
      - created_at
      - entered
      - id
      - kind
      - mtbf_adopted
      - name
      - project
      - result
      - updated_at
    ComponentKindEnum:
      enum:
      - fixed
      - revealed
      - hidden
      - on_demand
      - mission
      type: string
      description: |-
        * `fixed` - Fixed probability
        * `revealed` - Revealed failure, repaired
        * `hidden` - Hidden failure, found by tests
        * `on_demand` - Fails on demand, tested
        * `mission` - Not repaired during the mission
    ComponentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        kind:
          $ref: '#/components/schemas/ComponentKindEnum'
        probability:
          type: number
          format: double
          nullable: true
          description: Per demand.
        failure_rate:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: Per hour.
        mtbf:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; instead of `failure_rate`.
        repair_time:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        test_interval:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        test_duration:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        planned_downtime:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours per year.
        weibull_shape:
          type: number
          format: double
          nullable: true
          description: a in R = exp(−b·tᵃ).
        weibull_scale:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        weibull_b:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: For t in hours; instead of `weibull_scale`.
        gamma_shape:
          type: number
          format: double
          nullable: true
          description: k.
        gamma_scale:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: 1/λ, in hours.
        normal_mean:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        normal_deviation:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        initial_age:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours, at the start of the mission.
        sources:
          type: object
          additionalProperties:
            type: string
          description: By figure; a blank removes one.
        source:
          type: string
          description: Where the figures come from.
      required:
      - kind
      - name
      - project
    ComponentResult:
      type: object
      properties:
        unavailability:
          type: number
          format: double
          description: 'Operational: with planned downtime. Models use this.'
        inherent_unavailability:
          type: number
          format: double
          description: Without planned downtime.
        mission_time:
          type: number
          format: double
          nullable: true
          description: The hours assumed, for the kind `mission`.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ComponentWarning'
      required:
      - inherent_unavailability
      - mission_time
      - unavailability
      - warnings
    ComponentWarning:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      required:
      - code
      - message
    ConditionalReliability:
      type: object
      properties:
        start:
          type: number
          format: double
        end:
          type: number
          format: double
        reliability:
          type: number
          format: double
        unreliability:
          type: number
          format: double
      required:
      - end
      - reliability
      - start
      - unreliability
    Correction:
      type: object
      properties:
        row_factor:
          type: integer
        column_factor:
          type: integer
        score:
          type: string
      required:
      - column_factor
      - row_factor
      - score
    CostFormEnum:
      type: string
      enum:
      - yearly
      - thesis
    Dependency:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          readOnly: true
        module:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        role:
          type: string
          description: '`host` or `library`.'
        component:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: Of another module, as a library.
      required:
      - archived
      - created_at
      - id
      - module
      - project
      - role
      - updated_at
    DependencyRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        module:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        role:
          type: string
          description: '`host` or `library`.'
        component:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: Of another module, as a library.
      required:
      - module
      - role
    Difference:
      type: object
      properties:
        part:
          type: string
          description: Such as `nodes`; empty for the settings.
        name:
          type: string
        change:
          type: string
          description: added, removed or changed
        changes:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: field, before, after
      required:
      - change
      - changes
      - name
      - part
    Entry:
      type: object
      properties:
        sequence:
          type: integer
        at:
          type: string
          format: date-time
        actor:
          type: string
          description: Empty for the command line.
        action:
          type: string
        project:
          type: integer
          nullable: true
        record_type:
          type: string
        record_id:
          type: integer
          nullable: true
        record_label:
          type: string
        before:
          type: object
          additionalProperties: {}
          description: The earlier values of what changed.
        after:
          type: object
          additionalProperties: {}
          description: A JSON merge patch from the old state to the new.
        note:
          type: string
        previous_hash:
          type: string
        hash:
          type: string
      required:
      - action
      - actor
      - after
      - at
      - before
      - hash
      - note
      - previous_hash
      - project
      - record_id
      - record_label
      - record_type
      - sequence
    EventTree:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as in a fault tree.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        initiator:
          type: string
          description: What starts every sequence.
        probability:
          type: number
          nullable: true
        frequency:
          type: number
          nullable: true
          description: Per year, instead of a probability.
        initiator_node:
          type: string
          description: One of the nodes, which must occur as well.
        damage_unit:
          type: string
          description: Shown after each damage and risk.
        questions:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              success_label:
                type: string
              failure_label:
                type: string
              cases:
                type: array
                items:
                  type: object
                  required:
                  - when
                  - kind
                  properties:
                    when:
                      type: object
                      additionalProperties:
                        type: string
                    kind:
                      type: string
                      enum:
                      - fixed
                      - revealed
                      - hidden
                      - on_demand
                      - mission
                      - states
                      - task
                      - component
                      - model
                      - node
                      - expression
                      - undeveloped
                    description:
                      type: string
                    task:
                      type: integer
                    host:
                      type: integer
                    component:
                      type: integer
                    model:
                      type: integer
                    node:
                      type: string
                    states:
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                          probability:
                            type: number
                    expression: {}
                    probability:
                      type: number
                    failure_rate:
                      type: number
                    mtbf:
                      type: number
                    repair_time:
                      type: number
                    test_interval:
                      type: number
                    test_duration:
                      type: number
                    weibull_shape:
                      type: number
                    weibull_scale:
                      type: number
                    weibull_b:
                      type: number
                    gamma_shape:
                      type: number
                    gamma_scale:
                      type: number
                    normal_mean:
                      type: number
                    normal_deviation:
                      type: number
                    initial_age:
                      type: number
                    planned_downtime:
                      type: number
                    attributes:
                      type: array
                      items:
                        type: object
              kind:
                type: string
                enum:
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - states
                - task
                - component
                - model
                - node
                - expression
                - undeveloped
              description:
                type: string
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              model:
                type: integer
              node:
                type: string
              states:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                    probability:
                      type: number
              expression: {}
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: In the order in which they are asked.
        sequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              path:
                type: object
                additionalProperties:
                  type: string
              outcome:
                type: string
        outcomes:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              damage:
                type: number
              unwanted:
                type: boolean
              description:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - project
      - sequences
      - updated_at
      - version
    EventTreeCheckRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as in a fault tree.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        initiator:
          type: string
          description: What starts every sequence.
        probability:
          type: number
          nullable: true
        frequency:
          type: number
          nullable: true
          description: Per year, instead of a probability.
        initiator_node:
          type: string
          description: One of the nodes, which must occur as well.
        damage_unit:
          type: string
          description: Shown after each damage and risk.
        questions:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              success_label:
                type: string
              failure_label:
                type: string
              cases:
                type: array
                items:
                  type: object
                  required:
                  - when
                  - kind
                  properties:
                    when:
                      type: object
                      additionalProperties:
                        type: string
                    kind:
                      type: string
                      enum:
                      - fixed
                      - revealed
                      - hidden
                      - on_demand
                      - mission
                      - states
                      - task
                      - component
                      - model
                      - node
                      - expression
                      - undeveloped
                    description:
                      type: string
                    task:
                      type: integer
                    host:
                      type: integer
                    component:
                      type: integer
                    model:
                      type: integer
                    node:
                      type: string
                    states:
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                          probability:
                            type: number
                    expression: {}
                    probability:
                      type: number
                    failure_rate:
                      type: number
                    mtbf:
                      type: number
                    repair_time:
                      type: number
                    test_interval:
                      type: number
                    test_duration:
                      type: number
                    weibull_shape:
                      type: number
                    weibull_scale:
                      type: number
                    weibull_b:
                      type: number
                    gamma_shape:
                      type: number
                    gamma_scale:
                      type: number
                    normal_mean:
                      type: number
                    normal_deviation:
                      type: number
                    initial_age:
                      type: number
                    planned_downtime:
                      type: number
                    attributes:
                      type: array
                      items:
                        type: object
              kind:
                type: string
                enum:
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - states
                - task
                - component
                - model
                - node
                - expression
                - undeveloped
              description:
                type: string
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              model:
                type: integer
              node:
                type: string
              states:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                    probability:
                      type: number
              expression: {}
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: In the order in which they are asked.
        sequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              path:
                type: object
                additionalProperties:
                  type: string
              outcome:
                type: string
        outcomes:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              damage:
                type: number
              unwanted:
                type: boolean
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      required:
      - project
      - sequences
    EventTreeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as in a fault tree.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        initiator:
          type: string
          description: What starts every sequence.
        probability:
          type: number
          nullable: true
        frequency:
          type: number
          nullable: true
          description: Per year, instead of a probability.
        initiator_node:
          type: string
          description: One of the nodes, which must occur as well.
        damage_unit:
          type: string
          description: Shown after each damage and risk.
        questions:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              success_label:
                type: string
              failure_label:
                type: string
              cases:
                type: array
                items:
                  type: object
                  required:
                  - when
                  - kind
                  properties:
                    when:
                      type: object
                      additionalProperties:
                        type: string
                    kind:
                      type: string
                      enum:
                      - fixed
                      - revealed
                      - hidden
                      - on_demand
                      - mission
                      - states
                      - task
                      - component
                      - model
                      - node
                      - expression
                      - undeveloped
                    description:
                      type: string
                    task:
                      type: integer
                    host:
                      type: integer
                    component:
                      type: integer
                    model:
                      type: integer
                    node:
                      type: string
                    states:
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                          probability:
                            type: number
                    expression: {}
                    probability:
                      type: number
                    failure_rate:
                      type: number
                    mtbf:
                      type: number
                    repair_time:
                      type: number
                    test_interval:
                      type: number
                    test_duration:
                      type: number
                    weibull_shape:
                      type: number
                    weibull_scale:
                      type: number
                    weibull_b:
                      type: number
                    gamma_shape:
                      type: number
                    gamma_scale:
                      type: number
                    normal_mean:
                      type: number
                    normal_deviation:
                      type: number
                    initial_age:
                      type: number
                    planned_downtime:
                      type: number
                    attributes:
                      type: array
                      items:
                        type: object
              kind:
                type: string
                enum:
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - states
                - task
                - component
                - model
                - node
                - expression
                - undeveloped
              description:
                type: string
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              model:
                type: integer
              node:
                type: string
              states:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                    probability:
                      type: number
              expression: {}
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: In the order in which they are asked.
        sequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              path:
                type: object
                additionalProperties:
                  type: string
              outcome:
                type: string
        outcomes:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              damage:
                type: number
              unwanted:
                type: boolean
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
      required:
      - name
      - project
      - sequences
    ExactInterval:
      type: object
      properties:
        low:
          type: number
          format: double
        estimate:
          type: number
          format: double
          nullable: true
          description: Null without failures.
        high:
          type: number
          format: double
          description: One-sided without failures.
      required:
      - estimate
      - high
      - low
    FactorScore:
      type: object
      properties:
        factor:
          type: integer
        option:
          type: integer
          nullable: true
        score:
          type: string
      required:
      - factor
      - option
      - score
    FailureRecord:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          readOnly: true
        component:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        source:
          type: string
          description: Where this was recorded.
        units:
          type: integer
          description: The number of like units; 1 if absent.
        period:
          type: number
          format: double
          nullable: true
          description: In hours, for each unit. Required.
        failures:
          type: integer
          description: Of all units together.
        repair_time:
          type: number
          format: double
          nullable: true
          description: In hours; the mean per failure.
        test_interval:
          type: number
          format: double
          nullable: true
          description: In hours; for hidden failures.
        test_duration:
          type: number
          format: double
          nullable: true
          description: In hours.
        entered:
          type: object
          additionalProperties:
            type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          description: By figure, as it was entered.
          readOnly: true
      required:
      - archived
      - component
      - created_at
      - entered
      - failures
      - id
      - project
      - source
      - updated_at
    FailureRecordRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        component:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        source:
          type: string
          minLength: 1
          description: Where this was recorded.
        units:
          type: integer
          description: The number of like units; 1 if absent.
        period:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours, for each unit. Required.
        failures:
          type: integer
          description: Of all units together.
        repair_time:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; the mean per failure.
        test_interval:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; for hidden failures.
        test_duration:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
      required:
      - component
      - failures
      - source
    File:
      type: object
      properties:
        name:
          type: string
        sha256:
          type: string
      required:
      - name
      - sha256
    Finding:
      type: object
      properties:
        path:
          type: string
          description: Such as `nodes.3.probability`; empty for the whole model.
        message:
          type: string
      required:
      - message
      - path
    Findings:
      type: object
      properties:
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          description: With any of these it cannot be saved.
        obstacles:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          description: With any of these it can be saved, but not run.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - errors
      - obstacles
      - warnings
    Foundation:
      type: object
      properties:
        factors:
          type: integer
        answered:
          type: integer
          description: Neither skipped nor unknown.
        with_evidence:
          type: integer
        best_exponent:
          type: string
          nullable: true
        worst_exponent:
          type: string
          nullable: true
      required:
      - answered
      - best_exponent
      - factors
      - with_evidence
      - worst_exponent
    Impact:
      type: object
      properties:
        model:
          type: integer
        kind:
          type: string
        name:
          type: string
        kpi:
          type: string
          description: A maintenance plan has a row for each KPI, per day.
        target:
          type: number
          format: double
          nullable: true
        before:
          type: number
          format: double
          nullable: true
        after:
          type: number
          format: double
          nullable: true
        per_year:
          type: boolean
          nullable: true
        risk_before:
          type: number
          format: double
          nullable: true
          description: For an event tree or bowtie with damage.
        risk_after:
          type: number
          format: double
          nullable: true
        verdict:
          type: string
          nullable: true
        problem:
          type: string
          description: Why there are no figures.
      required:
      - after
      - before
      - kind
      - kpi
      - model
      - name
      - per_year
      - problem
      - risk_after
      - risk_before
      - target
      - verdict
    ImpactCounts:
      type: object
      properties:
        total:
          type: integer
        worse:
          type: integer
        better:
          type: integer
        unchanged:
          type: integer
        unscorable:
          type: integer
      required:
      - better
      - total
      - unchanged
      - unscorable
      - worse
    ImportRequestRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        mapping:
          type: object
          additionalProperties: {}
          description: 'JSON. From a node''s name to a task''s id, `{"task": id}`
            or `{"component": id}`. Suggestions are never applied by themselves.'
        preview:
          type: boolean
          default: false
          description: Store nothing, and tell what would happen.
        comment:
          type: string
        files:
          type: array
          items:
            type: string
            format: binary
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: For a new tree.
        tree:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: To save the next version of this tree; send its ETag in If-Match.
        name:
          type: string
          minLength: 1
          description: For a new tree, by default that of the model or file.
        description:
          type: string
        target:
          type: number
          format: double
        mission_time:
          type: number
          format: double
          nullable: true
          description: In hours.
        top:
          type: string
          description: Needed if several gates are used by no other.
        sheet:
          type: string
          description: The tab to read in a workbook.
      required:
      - files
    ImportedBlockDiagram:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - series
                - parallel
                - m_of_n
                - standby
                - bridge
                - network
                - link
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - task
                - component
                - undeveloped
              inputs:
                type: array
                items:
                  type: string
              description:
                type: string
              start:
                type: string
              end:
                type: string
              direction:
                type: string
              m:
                type: integer
              units:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: Blocks and groups. The one that is in no group is the system.
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - nodes
      - notes
      - project
      - updated_at
      - version
    ImportedBowtie:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        central_event:
          type: string
          description: Its name.
        causes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
              barriers:
                type: array
                items:
                  type: string
        barriers:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
          description: Each once; lines name them.
        consequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              description:
                type: string
              damage:
                type: number
              barriers:
                type: array
                items:
                  type: string
        escalations:
          type: array
          items:
            type: object
            required:
            - name
            - barrier
            - factor
            properties:
              name:
                type: string
              description:
                type: string
              barrier:
                type: string
              factor:
                type: number
              barriers:
                type: array
                items:
                  type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - archived
      - causes
      - central_event
      - created_at
      - id
      - name
      - notes
      - project
      - updated_at
      - version
    ImportedEventTree:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as in a fault tree.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        initiator:
          type: string
          description: What starts every sequence.
        probability:
          type: number
          nullable: true
        frequency:
          type: number
          nullable: true
          description: Per year, instead of a probability.
        initiator_node:
          type: string
          description: One of the nodes, which must occur as well.
        damage_unit:
          type: string
          description: Shown after each damage and risk.
        questions:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              success_label:
                type: string
              failure_label:
                type: string
              cases:
                type: array
                items:
                  type: object
                  required:
                  - when
                  - kind
                  properties:
                    when:
                      type: object
                      additionalProperties:
                        type: string
                    kind:
                      type: string
                      enum:
                      - fixed
                      - revealed
                      - hidden
                      - on_demand
                      - mission
                      - states
                      - task
                      - component
                      - model
                      - node
                      - expression
                      - undeveloped
                    description:
                      type: string
                    task:
                      type: integer
                    host:
                      type: integer
                    component:
                      type: integer
                    model:
                      type: integer
                    node:
                      type: string
                    states:
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                          probability:
                            type: number
                    expression: {}
                    probability:
                      type: number
                    failure_rate:
                      type: number
                    mtbf:
                      type: number
                    repair_time:
                      type: number
                    test_interval:
                      type: number
                    test_duration:
                      type: number
                    weibull_shape:
                      type: number
                    weibull_scale:
                      type: number
                    weibull_b:
                      type: number
                    gamma_shape:
                      type: number
                    gamma_scale:
                      type: number
                    normal_mean:
                      type: number
                    normal_deviation:
                      type: number
                    initial_age:
                      type: number
                    planned_downtime:
                      type: number
                    attributes:
                      type: array
                      items:
                        type: object
              kind:
                type: string
                enum:
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - states
                - task
                - component
                - model
                - node
                - expression
                - undeveloped
              description:
                type: string
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              model:
                type: integer
              node:
                type: string
              states:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                    probability:
                      type: number
              expression: {}
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: In the order in which they are asked.
        sequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              path:
                type: object
                additionalProperties:
                  type: string
              outcome:
                type: string
        outcomes:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              damage:
                type: number
              unwanted:
                type: boolean
              description:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - notes
      - project
      - sequences
      - updated_at
      - version
    ImportedMaintenance:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        top:
          type: string
          description: The KPI that the target judges; the likeliest to fail if absent.
        cost_form:
          allOf:
          - $ref: '#/components/schemas/CostFormEnum'
          description: '`yearly` if absent.'
        kpis:
          type: array
          items:
            type: object
            required:
            - name
            - unplanned_downtime_cost
            - planned_downtime_cost
            - requires
            properties:
              name:
                type: string
              unplanned_downtime_cost:
                type: number
              planned_downtime_cost:
                type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              budget:
                type: number
              max_probability:
                type: number
          description: Downtime costs are in euros per day.
        components:
          type: array
          items:
            type: object
            required:
            - name
            - downtime
            - repair_cost
            properties:
              name:
                type: string
              make:
                type: string
              type:
                type: string
              downtime:
                type: number
              repair_cost:
                type: number
              provides:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              current_strategy:
                type: string
              strategies:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - mtbf
                  - tasks_per_year
                  - cost_per_task
                  properties:
                    name:
                      type: string
                    mtbf:
                      type: number
                    tasks_per_year:
                      type: number
                    cost_per_task:
                      type: number
                x-owner: component
              task:
                type: integer
              demands_per_day:
                type: number
              host:
                type: integer
          description: Downtime and MTBF are in days.
        variables:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              unit:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - archived
      - components
      - created_at
      - id
      - kpis
      - name
      - notes
      - project
      - updated_at
      - variables
      - version
    Influence:
      type: object
      properties:
        r:
          type: number
          format: double
          nullable: true
        slope:
          type: number
          format: double
          nullable: true
        intercept:
          type: number
          format: double
          nullable: true
        obstacle:
          type: string
          nullable: true
          description: 'Why there is no r: too_few_points or no_spread.'
        points:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: Pairs of the factor's score and the outcome as −log₁₀P.
        bounds:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: The same for cases without failures, whose −log₁₀P is at least
            this.
      required:
      - bounds
      - intercept
      - obstacle
      - points
      - r
      - slope
    InsertTaskRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        comment:
          type: string
        gate:
          type: string
          minLength: 1
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          description: Of the new node; made from the task's if absent.
        host:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: A component, instead of the module's hosts.
      required:
      - gate
      - task
    IntervalAdvice:
      type: object
      properties:
        current:
          $ref: '#/components/schemas/IntervalChoice'
        trend:
          type: string
          description: optimum, shorter_is_better, longer_is_better or no_effect
        optimum:
          allOf:
          - $ref: '#/components/schemas/IntervalChoice'
          nullable: true
        best:
          type: number
          format: double
          description: The lowest unavailability, or the limit that it approaches.
        target:
          type: number
          format: double
          nullable: true
        verdict:
          type: string
          nullable: true
          description: longest, no_longest or unattainable
        shortest:
          allOf:
          - $ref: '#/components/schemas/IntervalChoice'
          nullable: true
        longest:
          allOf:
          - $ref: '#/components/schemas/IntervalChoice'
          nullable: true
        points:
          type: array
          items:
            $ref: '#/components/schemas/IntervalChoice'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ComponentWarning'
      required:
      - best
      - current
      - longest
      - optimum
      - points
      - shortest
      - target
      - trend
      - verdict
      - warnings
    IntervalChoice:
      type: object
      properties:
        interval:
          type: number
          format: double
          description: In hours.
        unavailability:
          type: number
          format: double
          description: The higher of `formula` and the exact mean.
        formula:
          type: number
          format: double
          description: What a model would use.
        out_of_range:
          type: boolean
          description: λT is above 0.1.
      required:
      - formula
      - interval
      - out_of_range
      - unavailability
    LeftBehind:
      type: object
      properties:
        factor:
          type: integer
        option:
          type: integer
          nullable: true
        reason:
          type: string
        factor_gone:
          type: boolean
          description: Then its evidence and files are with the source only.
        evidence:
          type: string
        needs_answer:
          type: boolean
          description: It must be answered anew before this can be submitted.
      required:
      - evidence
      - factor
      - factor_gone
      - needs_answer
      - option
      - reason
    Lifetime:
      type: object
      description: Times are in hours and rates per hour.
      properties:
        distribution:
          type: string
          description: exponential, normal, gamma or weibull
        mttf:
          type: number
          format: double
        conditional:
          allOf:
          - $ref: '#/components/schemas/ConditionalReliability'
          nullable: true
        points:
          type: array
          items:
            $ref: '#/components/schemas/LifetimePoint'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ComponentWarning'
      required:
      - conditional
      - distribution
      - mttf
      - points
      - warnings
    LifetimePoint:
      type: object
      properties:
        time:
          type: number
          format: double
        reliability:
          type: number
          format: double
        unreliability:
          type: number
          format: double
        density:
          type: number
          format: double
          nullable: true
          description: Null where it is infinite.
        hazard:
          type: number
          format: double
          nullable: true
          description: Null where it is infinite.
      required:
      - density
      - hazard
      - reliability
      - time
      - unreliability
    Maintenance:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        top:
          type: string
          description: The KPI that the target judges; the likeliest to fail if absent.
        cost_form:
          allOf:
          - $ref: '#/components/schemas/CostFormEnum'
          description: '`yearly` if absent.'
        kpis:
          type: array
          items:
            type: object
            required:
            - name
            - unplanned_downtime_cost
            - planned_downtime_cost
            - requires
            properties:
              name:
                type: string
              unplanned_downtime_cost:
                type: number
              planned_downtime_cost:
                type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              budget:
                type: number
              max_probability:
                type: number
          description: Downtime costs are in euros per day.
        components:
          type: array
          items:
            type: object
            required:
            - name
            - downtime
            - repair_cost
            properties:
              name:
                type: string
              make:
                type: string
              type:
                type: string
              downtime:
                type: number
              repair_cost:
                type: number
              provides:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              current_strategy:
                type: string
              strategies:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - mtbf
                  - tasks_per_year
                  - cost_per_task
                  properties:
                    name:
                      type: string
                    mtbf:
                      type: number
                    tasks_per_year:
                      type: number
                    cost_per_task:
                      type: number
                x-owner: component
              task:
                type: integer
              demands_per_day:
                type: number
              host:
                type: integer
          description: Downtime and MTBF are in days.
        variables:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              unit:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - components
      - created_at
      - id
      - kpis
      - name
      - project
      - updated_at
      - variables
      - version
    MaintenanceCheckRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        top:
          type: string
          description: The KPI that the target judges; the likeliest to fail if absent.
        cost_form:
          allOf:
          - $ref: '#/components/schemas/CostFormEnum'
          description: '`yearly` if absent.'
        kpis:
          type: array
          items:
            type: object
            required:
            - name
            - unplanned_downtime_cost
            - planned_downtime_cost
            - requires
            properties:
              name:
                type: string
              unplanned_downtime_cost:
                type: number
              planned_downtime_cost:
                type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              budget:
                type: number
              max_probability:
                type: number
          description: Downtime costs are in euros per day.
        components:
          type: array
          items:
            type: object
            required:
            - name
            - downtime
            - repair_cost
            properties:
              name:
                type: string
              make:
                type: string
              type:
                type: string
              downtime:
                type: number
              repair_cost:
                type: number
              provides:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              current_strategy:
                type: string
              strategies:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - mtbf
                  - tasks_per_year
                  - cost_per_task
                  properties:
                    name:
                      type: string
                    mtbf:
                      type: number
                    tasks_per_year:
                      type: number
                    cost_per_task:
                      type: number
                x-owner: component
              task:
                type: integer
              demands_per_day:
                type: number
              host:
                type: integer
          description: Downtime and MTBF are in days.
        variables:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              unit:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      required:
      - components
      - kpis
      - project
      - variables
    MaintenancePlan:
      type: object
      properties:
        kpi:
          type: string
        number:
          type: integer
          nullable: true
          description: On the front; the current plan need not be on it.
        front_size:
          type: integer
        front_complete:
          type: boolean
        answer:
          allOf:
          - $ref: '#/components/schemas/PlanProof'
          nullable: true
          description: For a budget or a probability.
        probability:
          type: number
          format: double
          description: Per day.
        cost:
          type: number
          format: double
          description: In euros; per year if `cost_form` is `yearly`.
        cost_form:
          type: string
        costs:
          $ref: '#/components/schemas/PlanCosts'
        plan:
          type: array
          items:
            $ref: '#/components/schemas/PlanLine'
        stale:
          type: boolean
        provisional:
          type: boolean
        doubtful:
          type: boolean
        notes:
          type: array
          items:
            type: string
      required:
      - answer
      - cost
      - cost_form
      - costs
      - doubtful
      - front_complete
      - front_size
      - kpi
      - notes
      - number
      - plan
      - probability
      - provisional
      - stale
    MaintenanceRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        top:
          type: string
          description: The KPI that the target judges; the likeliest to fail if absent.
        cost_form:
          allOf:
          - $ref: '#/components/schemas/CostFormEnum'
          description: '`yearly` if absent.'
        kpis:
          type: array
          items:
            type: object
            required:
            - name
            - unplanned_downtime_cost
            - planned_downtime_cost
            - requires
            properties:
              name:
                type: string
              unplanned_downtime_cost:
                type: number
              planned_downtime_cost:
                type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              budget:
                type: number
              max_probability:
                type: number
          description: Downtime costs are in euros per day.
        components:
          type: array
          items:
            type: object
            required:
            - name
            - downtime
            - repair_cost
            properties:
              name:
                type: string
              make:
                type: string
              type:
                type: string
              downtime:
                type: number
              repair_cost:
                type: number
              provides:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              current_strategy:
                type: string
              strategies:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - mtbf
                  - tasks_per_year
                  - cost_per_task
                  properties:
                    name:
                      type: string
                    mtbf:
                      type: number
                    tasks_per_year:
                      type: number
                    cost_per_task:
                      type: number
                x-owner: component
              task:
                type: integer
              demands_per_day:
                type: number
              host:
                type: integer
          description: Downtime and MTBF are in days.
        variables:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              unit:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
      required:
      - components
      - kpis
      - name
      - project
      - variables
    MappedTree:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as the rows of a tree sheet.
        top:
          type: string
          description: If several gates are used by no other; the likeliest if absent.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - nodes
      - notes
      - project
      - updated_at
      - version
    MappingPreview:
      type: object
      properties:
        tops:
          type: array
          items:
            type: string
        mission_time:
          type: number
          format: double
          nullable: true
        placeholders:
          type: array
          items:
            type: string
          description: Still without a figure.
        suggestions:
          type: array
          items:
            $ref: '#/components/schemas/Suggestion'
        removed:
          type: array
          items:
            type: string
          description: What goes with the mapped gates.
        notes:
          type: array
          items:
            type: string
        content:
          type: object
          additionalProperties: {}
          description: '`nodes` and the other fields, as they would be stored.'
      required:
      - content
      - mission_time
      - notes
      - placeholders
      - removed
      - suggestions
      - tops
    MappingRequestRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        mapping:
          type: object
          additionalProperties: {}
          description: 'From a node''s name to a task''s id, `{"task": id}` or `{"component":
            id}`.'
        preview:
          type: boolean
          default: false
          description: Store nothing, and tell what would happen.
        comment:
          type: string
      required:
      - mapping
    MatrixCellsRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        reason:
          $ref: '#/components/schemas/SchemeTextRequest'
        cells:
          type: array
          items:
            type: array
            items:
              type: string
              description: Such as -1/3, -⅓ or 0,5. A cell may be NVT.
        block:
          type: string
          minLength: 1
          description: The cells as copied from Excel.
      required:
      - reason
    MatrixEffect:
      type: object
      properties:
        kind:
          type: string
        row_factor:
          type: integer
        column_factor:
          type: integer
        effect:
          type: string
          description: On n, as an exact fraction.
      required:
      - column_factor
      - effect
      - kind
      - row_factor
    MatrixLine:
      type: object
      properties:
        kind:
          type: string
          description: replace or add
        row_factor:
          type: integer
        column_factor:
          type: integer
        cell:
          type: string
          description: A fraction, or NVT in an incomplete result.
        contribution:
          type: string
          description: To n. For `replace`, the cell less the column factor's own
            score.
      required:
      - cell
      - column_factor
      - contribution
      - kind
      - row_factor
    Member:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        username:
          type: string
        full_name:
          type: string
          readOnly: true
        role:
          $ref: '#/components/schemas/RoleEnum'
      required:
      - created_at
      - full_name
      - id
      - role
      - updated_at
      - username
    MemberRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        username:
          type: string
          minLength: 1
        role:
          $ref: '#/components/schemas/RoleEnum'
      required:
      - role
      - username
    ModelImportRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        files:
          type: array
          items:
            type: string
            format: binary
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: For a new model.
        model:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: To save the next version of this model; send its ETag in If-Match.
        name:
          type: string
          minLength: 1
          description: For a new model, by default that in the file.
        description:
          type: string
        target:
          type: number
          format: double
        mission_time:
          type: number
          format: double
          nullable: true
          description: In hours.
        initiator:
          type: string
          description: The initiating event to read, if a MEF file has several.
        preview:
          type: boolean
          default: false
          description: Store nothing, and tell what would be stored.
        comment:
          type: string
      required:
      - files
    ModelPreview:
      type: object
      properties:
        notes:
          type: array
          items:
            type: string
        content:
          type: object
          additionalProperties: {}
      required:
      - content
      - notes
    Module:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        supplier:
          type: string
        version:
          type: string
        origin:
          $ref: '#/components/schemas/OriginEnum'
        external_interface:
          type: boolean
          description: True if absent.
      required:
      - archived
      - created_at
      - id
      - name
      - project
      - updated_at
    ModuleRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        supplier:
          type: string
        version:
          type: string
        origin:
          $ref: '#/components/schemas/OriginEnum'
        external_interface:
          type: boolean
          description: True if absent.
      required:
      - name
      - project
    Move:
      type: object
      properties:
        assessment:
          type: integer
        name:
          type: string
        project:
          type: integer
        status:
          type: string
        scheme:
          type: string
        exponent_before:
          type: string
        exponent_after:
          type: string
          nullable: true
        shift:
          type: string
          nullable: true
        claimed_probability_before:
          type: number
          format: double
        claimed_probability_after:
          type: number
          format: double
          nullable: true
        provisional:
          type: boolean
        faults:
          type: array
          items:
            type: string
      required:
      - assessment
      - claimed_probability_after
      - claimed_probability_before
      - exponent_after
      - exponent_before
      - faults
      - name
      - project
      - provisional
      - scheme
      - shift
      - status
    MtbfAdoptionRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        confidence:
          type: number
          format: double
          maximum: 0.999
          minimum: 0.5
          default: 0.9
          description: Two-sided.
        lower_bound:
          type: boolean
          default: false
          description: Adopt `mtbf_low` instead of `mtbf`.
        expected:
          type: number
          format: double
          description: The MTBF that you read. Another one is then not adopted.
    NeedEnum:
      enum:
      - review
      - rework
      - another_look
      type: string
      description: |-
        * `review` - To be reviewed
        * `rework` - To be reworked
        * `another_look` - Due for another look
    NewMatrixRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        reason:
          $ref: '#/components/schemas/SchemeTextRequest'
        cells:
          type: array
          items:
            type: array
            items:
              type: string
              description: Such as -1/3, -⅓ or 0,5. A cell may be NVT.
        block:
          type: string
          minLength: 1
          description: The cells as copied from Excel.
        kind:
          type: string
          minLength: 1
          description: '`replace` or `add`.'
          pattern: ^(replace|add)$
        row_factor:
          type: integer
        column_factor:
          type: integer
      required:
      - column_factor
      - kind
      - reason
      - row_factor
    NewOptionRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        label:
          $ref: '#/components/schemas/SchemeTextRequest'
        score:
          type: string
          description: Such as -1/3, -⅓ or 0,5. A cell may be NVT.
        cells:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
              description: Such as -1/3, -⅓ or 0,5. A cell may be NVT.
          description: The new row or column of each of the factor's matrices, under
            a key such as `1-2`.
      required:
      - label
      - score
    NewSchemeDraftRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        based_on:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: A published scheme. Without `content`, it is copied.
        content:
          type: object
          additionalProperties: {}
          description: As in a scheme file.
        name:
          type: string
        notes:
          type: string
    NewToken:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        name:
          type: string
        read_only:
          type: boolean
        expires_at:
          type: string
          format: date-time
          readOnly: true
        revoked_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        token:
          type: string
          readOnly: true
          description: Shown only this once.
      required:
      - created_at
      - expires_at
      - id
      - name
      - revoked_at
      - token
      - updated_at
    Note:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      required:
      - code
      - message
    NullEnum:
      enum:
      - null
    NumberedOptionRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        label:
          $ref: '#/components/schemas/SchemeTextRequest'
        score:
          type: string
          description: Such as -1/3, -⅓ or 0,5. A cell may be NVT.
        number:
          type: integer
          description: If given, its place in the list.
      required:
      - label
      - score
    Observation:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          readOnly: true
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        kind:
          $ref: '#/components/schemas/ObservationKindEnum'
        module_version:
          type: string
          description: The module's present version if absent.
        probability:
          type: number
          format: double
          nullable: true
          description: For expert and reliability_growth.
        demands:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        failures:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        source:
          type: string
        period_start:
          type: string
          format: date
          nullable: true
        period_end:
          type: string
          format: date
          nullable: true
        created_by:
          type: string
          readOnly: true
        interval:
          allOf:
          - $ref: '#/components/schemas/ExactInterval'
          nullable: true
          readOnly: true
          description: The exact 95% interval of a count.
      required:
      - archived
      - created_at
      - created_by
      - id
      - interval
      - kind
      - project
      - source
      - task
      - updated_at
    ObservationFinding:
      type: object
      properties:
        observations:
          type: array
          items:
            type: integer
          readOnly: true
          description: Several for a pool.
        interval:
          allOf:
          - $ref: '#/components/schemas/ExactInterval'
          nullable: true
        verdict:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/ObservationFindingVerdictEnum'
          - $ref: '#/components/schemas/NullEnum'
        periods_may_overlap:
          type: boolean
      required:
      - interval
      - observations
      - periods_may_overlap
      - verdict
    ObservationFindingVerdictEnum:
      enum:
      - worse
      - better
      - compatible
      type: string
      description: |-
        * `worse` - worse
        * `better` - better
        * `compatible` - compatible
    ObservationKindEnum:
      enum:
      - expert
      - field
      - monte_carlo
      - reliability_growth
      type: string
      description: |-
        * `expert` - Expert's estimate
        * `field` - Field data
        * `monte_carlo` - Monte Carlo test
        * `reliability_growth` - Reliability-growth result
    ObservationRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        kind:
          $ref: '#/components/schemas/ObservationKindEnum'
        module_version:
          type: string
          description: The module's present version if absent.
        probability:
          type: number
          format: double
          nullable: true
          description: For expert and reliability_growth.
        demands:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        failures:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        source:
          type: string
          minLength: 1
        period_start:
          type: string
          format: date
          nullable: true
        period_end:
          type: string
          format: date
          nullable: true
      required:
      - kind
      - source
      - task
    OriginEnum:
      enum:
      - custom
      - off_the_shelf
      type: string
      description: |-
        * `custom` - Custom-made
        * `off_the_shelf` - Off-the-shelf
    Outlook:
      type: object
      properties:
        assessment:
          type: integer
        exponent:
          type: string
        new_exponent:
          type: string
          description: Of the answers that carry over.
        effect:
          type: string
        provisional:
          type: boolean
          description: An answer does not carry over, or one is missing.
        dropped:
          type: object
          additionalProperties:
            type: string
          description: The reason, by factor number.
      required:
      - assessment
      - dropped
      - effect
      - exponent
      - new_exponent
      - provisional
    PaginatedAssessmentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Assessment'
    PaginatedAttachmentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
    PaginatedAttentionItemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/AttentionItem'
    PaginatedComponentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Component'
    PaginatedDependencyList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dependency'
    PaginatedEntryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Entry'
    PaginatedFailureRecordList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/FailureRecord'
    PaginatedMemberList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedModuleList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Module'
    PaginatedObservationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Observation'
    PaginatedProjectList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Project'
    PaginatedPublishedSchemeList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/PublishedScheme'
    PaginatedRunSummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/RunSummary'
    PaginatedSchemeDraftList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/SchemeDraft'
    PaginatedStudySummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/StudySummary'
    PaginatedTaskList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Task'
    PaginatedTokenList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedUserList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/User'
    PaginatedVersionSummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/VersionSummary'
    PaginatedWorkItemList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/WorkItem'
    Pair:
      type: object
      properties:
        factor:
          type: integer
        changed:
          type: boolean
        effect:
          type: string
          description: On n, as an exact fraction.
        own_effect:
          type: string
          description: Without any matrix. These and `matrices` add up to the whole.
        old:
          allOf:
          - $ref: '#/components/schemas/Side'
          nullable: true
        new:
          allOf:
          - $ref: '#/components/schemas/Side'
          nullable: true
      required:
      - changed
      - effect
      - factor
      - new
      - old
      - own_effect
    PasswordLink:
      type: object
      properties:
        link:
          type: string
          format: uri
          readOnly: true
          nullable: true
        mailed_to:
          type: string
          readOnly: true
          nullable: true
        mail_error:
          type: string
          readOnly: true
          nullable: true
      required:
      - link
      - mail_error
      - mailed_to
    PastProject:
      type: object
      properties:
        at:
          type: string
          format: date-time
        last_entry:
          type: integer
        last_hash:
          type: string
        project:
          $ref: '#/components/schemas/Project'
        members:
          type: array
          items:
            $ref: '#/components/schemas/Member'
        modules:
          type: array
          items:
            $ref: '#/components/schemas/Module'
        tasks:
          type: array
          items:
            $ref: '#/components/schemas/Task'
        assessments:
          type: array
          items:
            $ref: '#/components/schemas/Assessment'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
      required:
      - assessments
      - at
      - attachments
      - last_entry
      - last_hash
      - members
      - modules
      - project
      - steps
      - tasks
    PatchedAssessmentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        copy_from:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          writeOnly: true
          description: Start from this assessment's answers.
        answers:
          type: object
          additionalProperties:
            oneOf:
            - type: integer
              minimum: 1
              nullable: true
            - type: object
              properties:
                option:
                  type: integer
                  minimum: 1
                  nullable: true
                evidence:
                  type: string
          example:
            '4':
              option: 4
              evidence: Audit report 12, section 3
            '5': 5
          description: PUT replaces them all; PATCH only those that it names.
    PatchedBlockDiagramRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - series
                - parallel
                - m_of_n
                - standby
                - bridge
                - network
                - link
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - task
                - component
                - undeveloped
              inputs:
                type: array
                items:
                  type: string
              description:
                type: string
              start:
                type: string
              end:
                type: string
              direction:
                type: string
              m:
                type: integer
              units:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: Blocks and groups. The one that is in no group is the system.
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
    PatchedBowtieRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        central_event:
          type: string
          minLength: 1
          description: Its name.
        causes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
              barriers:
                type: array
                items:
                  type: string
        barriers:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - fixed
                - component
                - task
              description:
                type: string
              probability:
                type: number
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              attributes:
                type: array
                items:
                  type: object
          description: Each once; lines name them.
        consequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              description:
                type: string
              damage:
                type: number
              barriers:
                type: array
                items:
                  type: string
        escalations:
          type: array
          items:
            type: object
            required:
            - name
            - barrier
            - factor
            properties:
              name:
                type: string
              description:
                type: string
              barrier:
                type: string
              factor:
                type: number
              barriers:
                type: array
                items:
                  type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
    PatchedComponentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        kind:
          $ref: '#/components/schemas/ComponentKindEnum'
        probability:
          type: number
          format: double
          nullable: true
          description: Per demand.
        failure_rate:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: Per hour.
        mtbf:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; instead of `failure_rate`.
        repair_time:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        test_interval:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        test_duration:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        planned_downtime:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours per year.
        weibull_shape:
          type: number
          format: double
          nullable: true
          description: a in R = exp(−b·tᵃ).
        weibull_scale:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        weibull_b:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: For t in hours; instead of `weibull_scale`.
        gamma_shape:
          type: number
          format: double
          nullable: true
          description: k.
        gamma_scale:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: 1/λ, in hours.
        normal_mean:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        normal_deviation:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
        initial_age:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours, at the start of the mission.
        sources:
          type: object
          additionalProperties:
            type: string
          description: By figure; a blank removes one.
        source:
          type: string
          description: Where the figures come from.
    PatchedEventTreeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as in a fault tree.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        initiator:
          type: string
          description: What starts every sequence.
        probability:
          type: number
          nullable: true
        frequency:
          type: number
          nullable: true
          description: Per year, instead of a probability.
        initiator_node:
          type: string
          description: One of the nodes, which must occur as well.
        damage_unit:
          type: string
          description: Shown after each damage and risk.
        questions:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              success_label:
                type: string
              failure_label:
                type: string
              cases:
                type: array
                items:
                  type: object
                  required:
                  - when
                  - kind
                  properties:
                    when:
                      type: object
                      additionalProperties:
                        type: string
                    kind:
                      type: string
                      enum:
                      - fixed
                      - revealed
                      - hidden
                      - on_demand
                      - mission
                      - states
                      - task
                      - component
                      - model
                      - node
                      - expression
                      - undeveloped
                    description:
                      type: string
                    task:
                      type: integer
                    host:
                      type: integer
                    component:
                      type: integer
                    model:
                      type: integer
                    node:
                      type: string
                    states:
                      type: array
                      items:
                        type: object
                        properties:
                          name:
                            type: string
                          probability:
                            type: number
                    expression: {}
                    probability:
                      type: number
                    failure_rate:
                      type: number
                    mtbf:
                      type: number
                    repair_time:
                      type: number
                    test_interval:
                      type: number
                    test_duration:
                      type: number
                    weibull_shape:
                      type: number
                    weibull_scale:
                      type: number
                    weibull_b:
                      type: number
                    gamma_shape:
                      type: number
                    gamma_scale:
                      type: number
                    normal_mean:
                      type: number
                    normal_deviation:
                      type: number
                    initial_age:
                      type: number
                    planned_downtime:
                      type: number
                    attributes:
                      type: array
                      items:
                        type: object
              kind:
                type: string
                enum:
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - states
                - task
                - component
                - model
                - node
                - expression
                - undeveloped
              description:
                type: string
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              model:
                type: integer
              node:
                type: string
              states:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                    probability:
                      type: number
              expression: {}
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
              attributes:
                type: array
                items:
                  type: object
          description: In the order in which they are asked.
        sequences:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              path:
                type: object
                additionalProperties:
                  type: string
              outcome:
                type: string
        outcomes:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              damage:
                type: number
              unwanted:
                type: boolean
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
    PatchedFailureRecordRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        component:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        source:
          type: string
          minLength: 1
          description: Where this was recorded.
        units:
          type: integer
          description: The number of like units; 1 if absent.
        period:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours, for each unit. Required.
        failures:
          type: integer
          description: Of all units together.
        repair_time:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; the mean per failure.
        test_interval:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours; for hidden failures.
        test_duration:
          oneOf:
          - type: number
            format: double
          - type: object
            required:
            - value
            - unit
            properties:
              value:
                type: number
              unit:
                type: string
                pattern: ^(hours|days|years)$
          nullable: true
          description: In hours.
    PatchedMaintenanceRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        top:
          type: string
          description: The KPI that the target judges; the likeliest to fail if absent.
        cost_form:
          allOf:
          - $ref: '#/components/schemas/CostFormEnum'
          description: '`yearly` if absent.'
        kpis:
          type: array
          items:
            type: object
            required:
            - name
            - unplanned_downtime_cost
            - planned_downtime_cost
            - requires
            properties:
              name:
                type: string
              unplanned_downtime_cost:
                type: number
              planned_downtime_cost:
                type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              budget:
                type: number
              max_probability:
                type: number
          description: Downtime costs are in euros per day.
        components:
          type: array
          items:
            type: object
            required:
            - name
            - downtime
            - repair_cost
            properties:
              name:
                type: string
              make:
                type: string
              type:
                type: string
              downtime:
                type: number
              repair_cost:
                type: number
              provides:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              requires:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - amount
                  properties:
                    name:
                      type: string
                    amount:
                      type: number
              current_strategy:
                type: string
              strategies:
                type: array
                items:
                  type: object
                  required:
                  - name
                  - mtbf
                  - tasks_per_year
                  - cost_per_task
                  properties:
                    name:
                      type: string
                    mtbf:
                      type: number
                    tasks_per_year:
                      type: number
                    cost_per_task:
                      type: number
                x-owner: component
              task:
                type: integer
              demands_per_day:
                type: number
              host:
                type: integer
          description: Downtime and MTBF are in days.
        variables:
          type: array
          items:
            type: object
            required:
            - name
            properties:
              name:
                type: string
              unit:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
    PatchedModuleRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        supplier:
          type: string
        version:
          type: string
        origin:
          $ref: '#/components/schemas/OriginEnum'
        external_interface:
          type: boolean
          description: True if absent.
    PatchedObservationRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        task:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        kind:
          $ref: '#/components/schemas/ObservationKindEnum'
        module_version:
          type: string
          description: The module's present version if absent.
        probability:
          type: number
          format: double
          nullable: true
          description: For expert and reliability_growth.
        demands:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        failures:
          type: integer
          nullable: true
          description: For field and monte_carlo.
        source:
          type: string
          minLength: 1
        period_start:
          type: string
          format: date
          nullable: true
        period_end:
          type: string
          format: date
          nullable: true
    PatchedProjectRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        name:
          type: string
          minLength: 1
        description:
          type: string
        floor:
          type: number
          format: double
          description: The lowest probability that may be claimed; 1e-5 at first.
        floor_reason:
          type: string
          description: Needed, and new, whenever the floor changes.
    PatchedSchemeDraftChangeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        name:
          type: string
        title:
          $ref: '#/components/schemas/SchemeTextRequest'
        notes:
          type: string
        content:
          type: object
          additionalProperties: {}
          description: Replaces the whole scheme, just as given.
    PatchedTaskRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        module:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        unexpected_input_probability:
          type: number
          format: double
          nullable: true
        unexpected_input_rationale:
          type: string
          description: Needed whenever the probability is given.
    PatchedTreeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as the rows of a tree sheet.
        top:
          type: string
          description: If several gates are used by no other; the likeliest if absent.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
    PatchedUserRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        username:
          type: string
          minLength: 1
        full_name:
          type: string
        email:
          type: string
        email_confirmed:
          type: boolean
        organisation:
          type: string
        is_admin:
          type: boolean
        is_active:
          type: boolean
    Plan:
      type: object
      properties:
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
        exponent:
          type: string
        probability:
          type: number
          format: double
        matrices:
          type: array
          items:
            $ref: '#/components/schemas/MatrixEffect'
          readOnly: true
          description: The part of the gain that comes from each matrix.
      required:
      - changes
      - exponent
      - matrices
      - probability
    PlanCosts:
      type: object
      properties:
        unplanned_downtime:
          type: number
          format: double
        repairs:
          type: number
          format: double
        planned_downtime:
          type: number
          format: double
        tasks:
          type: number
          format: double
      required:
      - planned_downtime
      - repairs
      - tasks
      - unplanned_downtime
    PlanLine:
      type: object
      properties:
        component:
          type: string
        strategy:
          type: string
        changed:
          type: boolean
          description: It is not the current strategy.
      required:
      - changed
      - component
      - strategy
    PlanProof:
      type: object
      properties:
        question:
          type: string
          description: '`budget` or `max_probability`.'
        limit:
          type: number
          format: double
        reachable:
          type: boolean
          description: If not, the plan is the nearest, and does not meet the limit.
        optimal:
          type: boolean
          description: Proved.
        gap:
          type: number
          format: double
          description: The share of the plan's figure that a better plan could save
            at most.
        bound:
          type: number
          format: double
          description: No plan within the limit has a lower probability, or a lower
            cost.
      required:
      - bound
      - gap
      - limit
      - optimal
      - question
      - reachable
    Project:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        name:
          type: string
        description:
          type: string
        floor:
          type: number
          format: double
          description: The lowest probability that may be claimed; 1e-5 at first.
        floor_reason:
          type: string
          description: Needed, and new, whenever the floor changes.
        role:
          allOf:
          - $ref: '#/components/schemas/RoleEnum'
          description: Your own role.
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - role
      - updated_at
    ProjectRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        name:
          type: string
          minLength: 1
        description:
          type: string
        floor:
          type: number
          format: double
          description: The lowest probability that may be claimed; 1e-5 at first.
        floor_reason:
          type: string
          description: Needed, and new, whenever the floor changes.
      required:
      - name
    ProjectScheme:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          readOnly: true
        scheme:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The id of a published scheme.
        name:
          type: string
          readOnly: true
        version:
          type: integer
          readOnly: true
        title:
          type: string
          readOnly: true
        cautions:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - cautions
      - name
      - project
      - scheme
      - title
      - version
    ProjectSchemeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        scheme:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The id of a published scheme.
      required:
      - scheme
    PublishedScheme:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        name:
          type: string
          readOnly: true
        version:
          type: integer
          readOnly: true
        digest:
          type: string
          readOnly: true
          description: The SHA-256 of its file.
        content:
          type: object
          additionalProperties: {}
          readOnly: true
          description: As in a scheme file.
      required:
      - content
      - created_at
      - digest
      - id
      - name
      - updated_at
      - version
    PublishingPreview:
      type: object
      properties:
        publishes_as:
          type: string
        notice:
          type: string
        obstacles:
          type: array
          items:
            type: string
        passed_over:
          type: string
          nullable: true
          description: A version of this name that it does not build on.
        differences:
          type: array
          items:
            $ref: '#/components/schemas/SchemeDifference'
        counts:
          $ref: '#/components/schemas/ImpactCounts'
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Move'
      required:
      - counts
      - differences
      - next
      - notice
      - obstacles
      - passed_over
      - previous
      - publishes_as
      - results
    RecordsEstimate:
      type: object
      description: Times are in hours. Without failures there are only the pessimistic
        bounds.
      properties:
        confidence:
          type: number
          format: double
        failures:
          type: integer
        uptime:
          type: number
          format: double
        downtime:
          type: number
          format: double
        repair_time:
          type: number
          format: double
          nullable: true
        mtbf:
          type: number
          format: double
          nullable: true
        mtbf_low:
          type: number
          format: double
        mtbf_high:
          type: number
          format: double
          nullable: true
        availability:
          type: number
          format: double
          nullable: true
        availability_low:
          type: number
          format: double
          nullable: true
        availability_high:
          type: number
          format: double
          nullable: true
      required:
      - availability
      - availability_high
      - availability_low
      - confidence
      - downtime
      - failures
      - mtbf
      - mtbf_high
      - mtbf_low
      - repair_time
      - uptime
    RecordsEvidence:
      type: object
      properties:
        estimate:
          allOf:
          - $ref: '#/components/schemas/RecordsEstimate'
          nullable: true
          description: Null without records.
        obstacle:
          type: string
          description: Why the MTBF cannot be adopted; empty if it can.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ComponentWarning'
      required:
      - estimate
      - obstacle
      - warnings
    Redundancy:
      type: object
      properties:
        optimum:
          $ref: '#/components/schemas/RedundancyRow'
        next_saving:
          type: number
          format: double
          description: The risk that one unit more than the optimum would take away.
        common:
          type: number
          format: double
          description: The probability of what fails all units at once.
        own:
          type: number
          format: double
          description: The probability of what fails one unit only.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RedundancyRow'
        notes:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - common
      - next_saving
      - notes
      - optimum
      - own
      - rows
    RedundancyRow:
      type: object
      properties:
        units:
          type: integer
        all_fail:
          type: number
          format: double
        cost:
          type: number
          format: double
        risk:
          type: number
          format: double
        total:
          type: number
          format: double
      required:
      - all_fail
      - cost
      - risk
      - total
      - units
    Refit:
      type: object
      properties:
        verdict:
          $ref: '#/components/schemas/RefitVerdictEnum'
        explanation:
          type: array
          items:
            type: string
        draft:
          type: integer
          nullable: true
        sample:
          $ref: '#/components/schemas/CalibrationSample'
        modules:
          type: integer
        modules_with_outcome:
          type: integer
        validation:
          allOf:
          - $ref: '#/components/schemas/RefitValidation'
          nullable: true
        scores:
          type: array
          items:
            $ref: '#/components/schemas/RefitScore'
      required:
      - draft
      - explanation
      - modules
      - modules_with_outcome
      - sample
      - scores
      - validation
      - verdict
    RefitGain:
      type: object
      properties:
        mean:
          type: number
          format: double
          description: In log-likelihood per held-out module.
        at_least:
          type: number
          format: double
          description: The one-sided 99% limit.
      required:
      - at_least
      - mean
    RefitOrderRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: If absent, all your projects.
        scheme:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        draft_without_gain:
          type: boolean
          default: false
      required:
      - scheme
    RefitScore:
      type: object
      properties:
        factor:
          type: integer
        option:
          type: integer
        rows:
          type: array
          items:
            type: integer
          description: The rows of a `replace` matrix that have it.
        current:
          type: string
        fitted:
          type: number
          format: double
        low:
          type: number
          format: double
        high:
          type: number
          format: double
        proposed:
          type: string
          description: Rounded to twelfths, as in the draft.
        modules:
          type: integer
          description: How many gave this answer.
      required:
      - current
      - factor
      - fitted
      - high
      - low
      - modules
      - option
      - proposed
      - rows
    RefitValidation:
      type: object
      properties:
        folds:
          type: integer
        over_current:
          $ref: '#/components/schemas/RefitGain'
        over_constant:
          $ref: '#/components/schemas/RefitGain'
        current_error:
          type: number
          format: double
          description: Root mean square, in orders of magnitude.
        refitted_error:
          type: number
          format: double
      required:
      - current_error
      - folds
      - over_constant
      - over_current
      - refitted_error
    RefitVerdictEnum:
      enum:
      - too_little_data
      - no_gain
      - gain
      type: string
      description: |-
        * `too_little_data` - too_little_data
        * `no_gain` - no_gain
        * `gain` - gain
    Result:
      type: object
      properties:
        exponent:
          type: string
          description: The sum n as an exact fraction, such as -13/3.
        probability:
          type: number
          format: double
        order:
          type: integer
        complete:
          type: boolean
          description: If false, the figure is provisional.
        missing:
          type: array
          items:
            type: integer
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        factors:
          type: array
          items:
            $ref: '#/components/schemas/FactorScore'
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        matrices:
          type: array
          items:
            $ref: '#/components/schemas/MatrixLine'
          description: Each matrix that contributes. `factors` and `corrections` already
            include these.
      required:
      - complete
      - corrections
      - exponent
      - factors
      - matrices
      - missing
      - order
      - probability
      - warnings
    ReturnRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        comment:
          type: string
        factor_comments:
          type: object
          additionalProperties:
            type: string
          description: By factor number.
    RoleEnum:
      enum:
      - viewer
      - assessor
      - reviewer
      - manager
      type: string
      description: |-
        * `viewer` - Viewer
        * `assessor` - Assessor
        * `reviewer` - Reviewer
        * `manager` - Manager
    Run:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        project:
          type: integer
        model:
          type: integer
          description: The id of the tree, or of another kind of model.
        kind:
          type: string
        version:
          type: integer
        number:
          type: integer
        status:
          type: string
          description: queued, running, done, failed, cancelled
        progress:
          type: string
        error:
          type: string
        stale:
          type: boolean
          readOnly: true
        provisional:
          type: boolean
        doubtful:
          type: boolean
          description: A figure is contradicted, or from the illustration scheme.
        per_year:
          type: boolean
          description: '`probability` and `target` are frequencies per year.'
        per_day:
          type: boolean
          description: They are probabilities per day.
        formulas:
          type: string
        probability:
          type: number
          format: double
          nullable: true
          description: The mission's; an upper bound unless `exact`.
        exact:
          type: boolean
          nullable: true
        target:
          type: number
          format: double
          nullable: true
        verdict:
          type: string
          nullable: true
          readOnly: true
          description: met, missed or undecided. Never met if stale, provisional or
            doubtful.
        created_by:
          type: string
        finished_at:
          type: string
          format: date-time
          nullable: true
        product_version:
          type: string
        result:
          type: object
          additionalProperties: {}
          nullable: true
          description: As `topaas tree` gives it, and more.
        inputs:
          type: object
          additionalProperties: {}
          description: Every figure with its revision, and the options.
        previous:
          type: integer
          nullable: true
        changes:
          type: array
          items:
            $ref: '#/components/schemas/RunChange'
          readOnly: true
          description: Since the previous run.
        stale_because:
          type: array
          items:
            $ref: '#/components/schemas/RunChange'
          readOnly: true
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
          readOnly: true
      required:
      - changes
      - created_at
      - created_by
      - doubtful
      - error
      - exact
      - finished_at
      - formulas
      - id
      - inputs
      - kind
      - model
      - notes
      - number
      - per_day
      - per_year
      - previous
      - probability
      - product_version
      - progress
      - project
      - provisional
      - result
      - stale
      - stale_because
      - status
      - target
      - updated_at
      - verdict
      - version
    RunChange:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        task:
          type: integer
          nullable: true
        component:
          type: integer
          nullable: true
        probability_without:
          type: number
          format: double
          nullable: true
          description: With only this figure as it was.
      required:
      - code
      - component
      - message
      - probability_without
      - task
    RunRequestRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        drafts:
          type: boolean
          description: Take each task's latest revision, approved or not.
        cut_sets:
          type: integer
          description: How many to list; 100 if absent.
        samples:
          type: integer
          description: For the uncertainty band; 10,000 if absent.
        seed:
          type: integer
    RunSummary:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        project:
          type: integer
        model:
          type: integer
          description: The id of the tree, or of another kind of model.
        kind:
          type: string
        version:
          type: integer
        number:
          type: integer
        status:
          type: string
          description: queued, running, done, failed, cancelled
        progress:
          type: string
        error:
          type: string
        stale:
          type: boolean
          readOnly: true
        provisional:
          type: boolean
        doubtful:
          type: boolean
          description: A figure is contradicted, or from the illustration scheme.
        per_year:
          type: boolean
          description: '`probability` and `target` are frequencies per year.'
        per_day:
          type: boolean
          description: They are probabilities per day.
        formulas:
          type: string
        probability:
          type: number
          format: double
          nullable: true
          description: The mission's; an upper bound unless `exact`.
        exact:
          type: boolean
          nullable: true
        target:
          type: number
          format: double
          nullable: true
        verdict:
          type: string
          nullable: true
          readOnly: true
          description: met, missed or undecided. Never met if stale, provisional or
            doubtful.
        created_by:
          type: string
        finished_at:
          type: string
          format: date-time
          nullable: true
        product_version:
          type: string
      required:
      - created_at
      - created_by
      - doubtful
      - error
      - exact
      - finished_at
      - formulas
      - id
      - kind
      - model
      - number
      - per_day
      - per_year
      - probability
      - product_version
      - progress
      - project
      - provisional
      - stale
      - status
      - target
      - updated_at
      - verdict
      - version
    ScenarioRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        mission_time:
          type: number
          format: double
          nullable: true
          description: In hours.
        steps:
          type: array
          items:
            type: object
            required:
            - kind
            properties:
              kind:
                type: string
                enum:
                - task
                - component
                - event
                - alternatives
              name:
                type: string
                description: Needed for an event; optional for a task or alternatives.
              task:
                type: integer
              host:
                type: integer
                description: A component, instead of the hosts of the task's module.
              component:
                type: integer
              probability:
                type: number
                description: Of an event.
              needed:
                type: integer
                description: How many of the paths must work; 1 if absent.
              paths:
                type: array
                items:
                  type: array
                  items:
                    type: object
                description: Of alternatives. Each path is a list of steps.
          description: In order. The mission needs every one.
      required:
      - name
      - project
      - steps
    SchemeDifference:
      type: object
      properties:
        place:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - after
      - before
      - place
    SchemeDraft:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        name:
          type: string
          readOnly: true
        edition:
          type: integer
          readOnly: true
        based_on:
          type: integer
          readOnly: true
          nullable: true
        published_as:
          type: integer
          readOnly: true
          nullable: true
        notes:
          type: string
          readOnly: true
        content:
          type: object
          additionalProperties: {}
          readOnly: true
          description: As in a scheme file.
        cautions:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          readOnly: true
          description: 'By matrix: what is allowed, but probably not meant.'
      required:
      - archived
      - based_on
      - cautions
      - content
      - created_at
      - edition
      - id
      - name
      - notes
      - published_as
      - updated_at
    SchemeFactorRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        dimension:
          $ref: '#/components/schemas/SchemeTextRequest'
        title:
          $ref: '#/components/schemas/SchemeTextRequest'
        guidance:
          $ref: '#/components/schemas/SchemeTextRequest'
        options:
          type: array
          items:
            $ref: '#/components/schemas/NumberedOptionRequest'
      required:
      - dimension
      - guidance
      - options
      - title
    SchemeImportRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        file:
          type: string
          format: binary
        based_on:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
      required:
      - file
    SchemePreview:
      type: object
      properties:
        scheme:
          type: integer
        approvals:
          type: array
          items:
            $ref: '#/components/schemas/Outlook'
      required:
      - approvals
      - scheme
    SchemeTextRequest:
      type: object
      description: A blank language takes the other's text.
      properties:
        en:
          type: string
        nl:
          type: string
    ScoreRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        answers:
          type: object
          additionalProperties:
            oneOf:
            - type: integer
              minimum: 1
              nullable: true
            - type: object
              properties:
                option:
                  type: integer
                  minimum: 1
                  nullable: true
                evidence:
                  type: string
          example:
            '4':
              option: 4
              evidence: Audit report 12, section 3
            '5': 5
        scheme:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: A published scheme's id; the 2011 scheme if absent.
      required:
      - answers
    SheetImport:
      type: object
      properties:
        committed:
          type: boolean
          description: Something was stored.
        sha256:
          type: string
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Rows, by outcome.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/SheetProblem'
          description: What was assumed or passed over.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/SheetRow'
        ticket:
          type: string
          nullable: true
          description: Of a preview without errors.
      required:
      - committed
      - counts
      - notes
      - rows
      - sha256
      - ticket
    SheetItem:
      type: object
      properties:
        kind:
          type: string
        outcome:
          type: string
          description: error, changed, new, existing, skipped
        values:
          type: object
          additionalProperties: {}
        replaces:
          type: object
          additionalProperties: {}
          description: The stored values that would change.
      required:
      - kind
      - outcome
      - replaces
      - values
    SheetProblem:
      type: object
      properties:
        sheet:
          type: string
          nullable: true
        row:
          type: integer
          nullable: true
        column:
          type: string
          nullable: true
          readOnly: true
          description: Its letter.
        heading:
          type: string
          nullable: true
        message:
          type: string
      required:
      - column
      - heading
      - message
      - row
      - sheet
    SheetRow:
      type: object
      properties:
        sheet:
          type: string
          nullable: true
        row:
          type: integer
        subject:
          type: string
        outcome:
          type: string
          description: error, changed, new, existing, skipped
        items:
          type: array
          items:
            $ref: '#/components/schemas/SheetItem'
        problems:
          type: array
          items:
            $ref: '#/components/schemas/SheetProblem'
        remarks:
          type: array
          items:
            type: string
      required:
      - items
      - outcome
      - problems
      - remarks
      - row
      - sheet
      - subject
    SheetUploadRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS.
        ticket:
          type: string
          minLength: 1
          description: From a preview, in place of the file.
        preview:
          type: boolean
          default: false
          description: Store nothing, and tell what would happen.
        update:
          type: boolean
          default: false
          description: Allow changes to existing records.
    Side:
      type: object
      properties:
        option:
          type: integer
          nullable: true
        score:
          type: string
        evidence:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
      required:
      - attachments
      - evidence
      - option
      - score
    SoftwareEvent:
      type: object
      properties:
        name:
          type: string
        description:
          type: string
        probability:
          type: number
          format: double
          nullable: true
          description: Null while a figure is missing. That is not 0.
        source:
          type: string
        role:
          type: string
          description: unexpected_input, decision_logic, library or host
        module:
          type: string
        task:
          type: string
        assessment:
          type: integer
          nullable: true
        revision:
          type: integer
          nullable: true
        flags:
          type: string
          description: Separated by spaces.
        also_fails_with:
          type: string
          description: The other events of the task's OR gate.
      required:
      - also_fails_with
      - assessment
      - description
      - flags
      - module
      - name
      - probability
      - revision
      - role
      - source
      - task
    SoftwareEventList:
      type: object
      properties:
        events:
          type: array
          items:
            $ref: '#/components/schemas/SoftwareEvent'
        notes:
          type: array
          items:
            type: string
      required:
      - events
      - notes
    Standing:
      type: object
      properties:
        authors:
          type: array
          items:
            type: string
          description: Who may not approve it.
        cautions:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
          description: Information that is no caution.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - authors
      - cautions
      - notes
      - steps
    StatusEnum:
      enum:
      - draft
      - submitted
      - returned
      - approved
      - superseded
      - withdrawn
      type: string
      description: |-
        * `draft` - Draft
        * `submitted` - Submitted
        * `returned` - Returned
        * `approved` - Approved
        * `superseded` - Superseded
        * `withdrawn` - Withdrawn
    Step:
      type: object
      properties:
        assessment:
          type: integer
        kind:
          $ref: '#/components/schemas/StepKindEnum'
        at:
          type: string
          format: date-time
        by:
          type: string
        by_name:
          type: string
        organisation:
          type: string
        supplier:
          type: string
        independent:
          type: boolean
          nullable: true
        claimed_probability:
          type: number
          format: double
        comment:
          type: string
        factor_comments:
          type: object
          additionalProperties:
            type: string
      required:
      - assessment
      - at
      - by
      - by_name
      - claimed_probability
      - comment
      - factor_comments
      - independent
      - kind
      - organisation
      - supplier
    StepKindEnum:
      enum:
      - revised
      - submitted
      - recalled
      - returned
      - approved
      - superseded
      - withdrawn
      type: string
      description: |-
        * `revised` - Revision started
        * `submitted` - Submitted
        * `recalled` - Recalled
        * `returned` - Returned
        * `approved` - Approved
        * `superseded` - Superseded
        * `withdrawn` - Withdrawn
    StudySummary:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - project
      - updated_at
      - version
    Suggestion:
      type: object
      properties:
        name:
          type: string
        task:
          type: integer
        component:
          type: integer
        target_name:
          type: string
        reason:
          type: string
          description: exported, earlier, name, copy or description
      required:
      - name
      - reason
      - target_name
    Task:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          readOnly: true
        module:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        unexpected_input_probability:
          type: number
          format: double
          nullable: true
        unexpected_input_rationale:
          type: string
          description: Needed whenever the probability is given.
      required:
      - archived
      - created_at
      - id
      - module
      - name
      - project
      - updated_at
    TaskRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        module:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        unexpected_input_probability:
          type: number
          format: double
          nullable: true
        unexpected_input_rationale:
          type: string
          description: Needed whenever the probability is given.
      required:
      - module
      - name
    Token:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        name:
          type: string
        read_only:
          type: boolean
        expires_at:
          type: string
          format: date-time
          readOnly: true
        revoked_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - created_at
      - expires_at
      - id
      - name
      - revoked_at
      - updated_at
    TokenRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        name:
          type: string
          minLength: 1
        days:
          type: integer
          writeOnly: true
          description: How long it is valid; 365 if absent.
        read_only:
          type: boolean
      required:
      - name
    Tree:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as the rows of a tree sheet.
        top:
          type: string
          description: If several gates are used by no other; the likeliest if absent.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        version:
          type: integer
          readOnly: true
      required:
      - archived
      - created_at
      - id
      - name
      - nodes
      - project
      - updated_at
      - version
    TreeCheckRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as the rows of a tree sheet.
        top:
          type: string
          description: If several gates are used by no other; the likeliest if absent.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      required:
      - nodes
      - project
    TreeRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        error_factor:
          type: number
          description: Of TOPAAS figures; 10 if absent.
        diverse:
          type: array
          items:
            type: object
            required:
            - name
            - tasks
            - beta
            properties:
              name:
                type: string
              tasks:
                type: array
                items:
                  type: integer
              beta:
                type: number
              unexpected_input_beta:
                type: number
        mission_time:
          type: number
          nullable: true
          description: In hours.
        formulas:
          type: string
          minLength: 1
          description: '`default` (if absent), `first_order` or `pairs`.'
        nodes:
          type: array
          items:
            type: object
            required:
            - name
            - kind
            properties:
              name:
                type: string
              kind:
                type: string
                enum:
                - or
                - and
                - atleast
                - not
                - xor
                - nand
                - nor
                - task
                - component
                - fixed
                - revealed
                - hidden
                - on_demand
                - mission
                - house
                - undeveloped
                - expression
                - member
              description:
                type: string
              inputs:
                type: array
                items:
                  type: string
              k:
                type: integer
              task:
                type: integer
              host:
                type: integer
              component:
                type: integer
              expression: {}
              attributes:
                type: array
                items:
                  type: object
              probability:
                type: number
              failure_rate:
                type: number
              mtbf:
                type: number
              repair_time:
                type: number
              test_interval:
                type: number
              test_duration:
                type: number
              weibull_shape:
                type: number
              weibull_scale:
                type: number
              weibull_b:
                type: number
              gamma_shape:
                type: number
              gamma_scale:
                type: number
              normal_mean:
                type: number
              normal_deviation:
                type: number
              initial_age:
                type: number
              planned_downtime:
                type: number
          description: Gates and events, as the rows of a tree sheet.
        top:
          type: string
          description: If several gates are used by no other; the likeliest if absent.
        parameters:
          type: array
          items:
            type: object
            required:
            - name
            - expression
            properties:
              name:
                type: string
              expression: {}
              unit:
                type: string
              description:
                type: string
        ccf_groups:
          type: array
          items:
            type: object
            required:
            - name
            - model
            - members
            - probability
            - factors
            properties:
              name:
                type: string
              model:
                type: string
              members:
                type: array
                items:
                  type: string
              probability: {}
              factors:
                type: array
                items: {}
              description:
                type: string
        project:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        name:
          type: string
          minLength: 1
        description:
          type: string
        target:
          type: number
          format: double
          nullable: true
          description: The highest acceptable probability.
        comment:
          type: string
          writeOnly: true
          description: Kept with the version that this saves.
      required:
      - name
      - nodes
      - project
    User:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        username:
          type: string
        full_name:
          type: string
        email:
          type: string
        email_confirmed:
          type: boolean
        organisation:
          type: string
        is_admin:
          type: boolean
        is_active:
          type: boolean
        locked:
          type: boolean
          readOnly: true
        oidc_issuer:
          type: string
          readOnly: true
        oidc_subject:
          type: string
          readOnly: true
      required:
      - created_at
      - id
      - locked
      - oidc_issuer
      - oidc_subject
      - updated_at
      - username
    UserRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        username:
          type: string
          minLength: 1
        full_name:
          type: string
        email:
          type: string
        email_confirmed:
          type: boolean
        organisation:
          type: string
        is_admin:
          type: boolean
        is_active:
          type: boolean
      required:
      - username
    Verdict:
      type: object
      properties:
        intact:
          type: boolean
        entries:
          type: integer
        head:
          type: string
        problems:
          type: array
          items:
            type: string
      required:
      - entries
      - head
      - intact
      - problems
    VerifyRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        expect:
          type: string
          description: An earlier head hash that must still be in the log.
    Version:
      type: object
      properties:
        number:
          type: integer
        created_at:
          type: string
          format: date-time
        created_by:
          type: string
        comment:
          type: string
        sha256:
          type: string
        content:
          type: object
          additionalProperties: {}
          description: The content's fields, as in the model itself.
      required:
      - comment
      - content
      - created_at
      - created_by
      - number
      - sha256
    VersionCommentRequest:
      type: object
      description: 'Refuses fields it does not know: a misspelt figure must not pass
        as an absent one.'
      properties:
        comment:
          type: string
    VersionFindings:
      type: object
      properties:
        module_version:
          type: string
        assessment:
          type: integer
          nullable: true
        claimed_probability:
          type: number
          format: double
          nullable: true
        cautions:
          type: array
          items:
            type: string
        findings:
          type: array
          items:
            $ref: '#/components/schemas/ObservationFinding'
      required:
      - assessment
      - cautions
      - claimed_probability
      - findings
      - module_version
    VersionSummary:
      type: object
      properties:
        number:
          type: integer
        created_at:
          type: string
          format: date-time
        created_by:
          type: string
        comment:
          type: string
        sha256:
          type: string
      required:
      - comment
      - created_at
      - created_by
      - number
      - sha256
    Warning:
      type: object
      properties:
        code:
          type: string
          description: incomplete, capped, below_calibration or illustration
        message:
          type: string
      required:
      - code
      - message
    WorkItem:
      type: object
      properties:
        assessment:
          type: integer
        project:
          type: integer
        name:
          type: string
        need:
          $ref: '#/components/schemas/NeedEnum'
        awaits:
          type: array
          items:
            type: string
          description: Usernames; empty if no member can.
      required:
      - assessment
      - awaits
      - name
      - need
      - project
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
